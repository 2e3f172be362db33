"""Prints the seconds that pandapower takes for I"k and ip at every bus of a gzipped network, without reading it."""

import gzip
import logging
import sys
import time
import warnings

import pandapower
from pandapower.shortcircuit import calc_sc

warnings.simplefilter("ignore")
logging.disable(logging.WARNING)
with gzip.open(sys.argv[1], "rt", encoding="utf-8") as file:
    network = pandapower.from_json_string(file.read())
start = time.perf_counter()
# A factorisation is faster for this network than the dense inverse, which is pandapower's default.
calc_sc(network, fault="3ph", case="max", ip=True, kappa_method="C", inverse_y=False)
print(f"{time.perf_counter() - start:.3f}")
