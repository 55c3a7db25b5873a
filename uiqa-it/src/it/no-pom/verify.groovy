import io.uiqa.it.Invoked

def project = new Invoked(basedir)

project.run(1).failsOnFault('verify', 'There are no results to verify')
project.run(2)
    .shows('table.plans, from 320 to 611 px', 'Again: mvn', ':replay ', '-Duiqa.webDirectory=public -Duiqa.finding=')
    .failsOnFindings('responsive')
project.run(3).shows('uiqa:audit', 'baseUrl', 'The running app', 'failOn (Default: major)')
project.run(4).failsOnFault('audit', 'baseUrl')
assert project.results('target/uiqa').at('/verdict/status').asText() == 'error'
return true
