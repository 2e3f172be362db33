// Builds an 11 kV cable feeder section by section, and prints the fault level along it as CSV.
//     faultline script build-feeder.groovy [SECTIONS [NETWORK_TO_SAVE]]

int sections = args ? args[0] as int : 10

def net = create(name: 'Cable feeder', frequencyHz: 50)
def last = net.add('Bus', id: 'B0', unKv: 11)
net.add('Feeder', id: 'Grid', bus: last, ikssMaxKa: 13.1, rxMax: 0.1)

for (n in 1..<sections + 1) {
    def next = net.add('Bus', id: "B$n", unKv: 11)
    net.add('Line', id: "L$n", fromBus: last, toBus: next, lengthKm: 0.5, rOhmPerKm: 0.164, xOhmPerKm: 0.08)
    last = next
}

def result = net.run('iec60909', quantities: ['ikss', 'ip'])
writeCsv('-', result.collect { [id: it.id, ikss_ka: it.ikss_ka, ip_ka: it.ip_ka] })

if (args.size() > 1) {
    net.save(args[1])
}
