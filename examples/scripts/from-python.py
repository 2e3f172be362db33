"""Prints I"k at each bus, from Faultline's JSON output:  python3 from-python.py FAULTLINE NETWORK"""
import json
import subprocess
import sys

faultline, network = sys.argv[1:]
run = subprocess.run([faultline, "calc", network, "--format", "json"], stdout=subprocess.PIPE)
if run.returncode != 0:
    sys.exit(run.returncode)
result = json.loads(run.stdout)
assert result["formatVersion"] == 1
for row in result["tables"][0]["rows"]:
    print(row["id"], row["ikss_ka"])
