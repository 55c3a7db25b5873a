import io.uiqa.it.Invoked

def project = new Invoked(basedir)

project.run(1)
    .shows('table.plans, from 400 to 611 px', 'Passed, on ', 'within failOn (major) and the thresholds.')
    .lacks('[ERROR]')
project.run(2)
    .shows('table.plans, from 500 to 611 px',
        'Failed, on ', ': 1 new finding of responsive/horizontal-overflow, and the threshold allows 0.',
        'The build goes on, because maven.test.failure.ignore is set.', 'BUILD SUCCESS')
return true
