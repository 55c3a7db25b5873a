import io.uiqa.it.Invoked

def project = new Invoked(basedir)

project.run(1).shows(':start ', ':audit ', ':stop ', ':verify ').failsOnFindings('verify')
assert project.overflow('target/uiqa').at('/occurrences/0/widths').toString() == '[{"min":320,"max":611}]'
return true
