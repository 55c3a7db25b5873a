import io.uiqa.it.Invoked

def project = new Invoked(basedir)

project.run(1).shows('on project faulty').lacks('on project sound').lacks('thread-safe').lacks('@threadSafe').failsOnFindings('verify')
assert project.overflow('faulty/target/uiqa').get('reproduce').asText().contains(' -pl :faulty -am verify ')
assert project.results('sound/target/uiqa').at('/verdict/status').asText() == 'passed'
return true
