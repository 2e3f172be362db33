// Finds the smallest series reactor that keeps an 11 kV board within a limit, behind a supply of 25 kA.
//     faultline script size-reactor.groovy [LIMIT_KA [REPORT]]

double limitKa = args ? args[0] as double : 13.1

def net = create(name: 'Reactor for the board', frequencyHz: 50)
net.add('Bus', id: 'Supply', unKv: 11)
net.add('Bus', id: 'Board', unKv: 11)
net.add('Feeder', id: 'Grid', bus: 'Supply', ikssMaxKa: 25, rxMax: 0.1)
def reactor = net.add('Reactor', id: 'R1', fromBus: 'Supply', toBus: 'Board', irKa: 1.25, urKv: 11, rx: 0)

def currentKa = { percent ->
    reactor.ukrPercent = percent
    net.run('iec60909', at: 'Board')['Board'].number('ikss_ka')
}

// Bisection in steps of 0.01 %. The upper end always meets the limit.
int low = 0
int high = 2000
if (currentKa(high / 100) > limitKa) {
    System.err.println "No reactor of up to ${high / 100} % meets $limitKa kA"
    exit 3
}
while (high - low > 1) {
    int middle = (low + high).intdiv(2)
    if (currentKa(middle / 100) > limitKa) {
        low = middle
    } else {
        high = middle
    }
}
printf 'ukR = %.2f %% gives %.4f kA%n', high / 100d, currentKa(high / 100)

if (args.size() > 1) {
    net.run('iec60909', at: 'Board').report(args[1], title: 'Reactor R1', explain: 'Board')
}
