import io.uiqa.it.Invoked

def project = new Invoked(basedir)

project.run(1).shows('uiqa:verify will fail the build.').failsOnFault('verify', 'http://127.0.0.1:', 'startTimeout')
// The build ends before the verify phase, so the audit goal fails it.
project.run(2).failsOnFault('audit', 'no/such/chromium', 'Install Chromium')
project.run(3)
    .shows('uiqa:verify will fail the build.')
    .failsOnFault('verify', "Unknown parameter 'maxPage'. Did you mean 'maxPages'?")
project.run(4).failsOnFault('responsive', "Did you mean 'responsive.minWidth'?")
project.run(5).failsOnFault('audit', 'Invalid baseUrl', "Define the property 'unusd.port'")
project.run(6).failsOnFault('audit', "Invalid maxPages: 'many' is not a whole number")
project.run(7).failsOnFault('verify', 'index.html was not written by uiqa')
assert project.html('src/main/webapp/index.html').title() == 'Plans'
return true
