// Gives the highest three-phase current of each network in a folder, as CSV. A bad file does not stop the rest.
//     faultline script process-folder.groovy FOLDER [ENDING]

if (!args || !new File(args[0]).directory) {
    System.err.println 'Name a folder of networks'
    exit 2
}
def ending = args[1] ?: '.faultline'
def files = new File(args[0]).listFiles().findAll { it.name.endsWith(ending) }.sort()
if (!files) {
    System.err.println "No file in ${args[0]} ends in $ending"
    exit 1
}

def rows = files.collect { file ->
    try {
        def highest = open(file).run('iec60909', quantities: 'ikss').max { it.ikss_ka }
        [file: file.name, bus: highest?.id, ikss_ka: highest?.number('ikss_ka'), problem: highest ? '' : 'no buses']
    } catch (FaultlineException e) {
        [file: file.name, bus: null, ikss_ka: null, problem: e.message.readLines().join('; ')]
    }
}
writeCsv('-', rows)
exit rows.any { it.problem } ? 1 : 0
