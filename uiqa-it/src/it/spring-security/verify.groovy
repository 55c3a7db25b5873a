import io.uiqa.it.Invoked

def project = new Invoked(basedir)

project.run(1)
    .shows('Signing in at /login as ada', 'Stopping application', 'responsive: checked 3 pages', 'table.plans')
    .failsOnFindings('verify')
assert project.run(1).text().count('Signing in at') == 1

def audit = project.results('target/uiqa').get('audits').find { it.get('id').asText() == 'responsive' }
assert audit.get('subjects')*.asText() == ['/', '/plans.html', '/#journey=plans']
assert project.overflow('target/uiqa').get('occurrences')*.get('page')*.asText() == ['/plans.html', '/#journey=plans']

def stock = project.results('target/uiqa').get('findings').findAll { it.get('rule').asText().startsWith('errors/') }
assert stock*.get('rule')*.asText() == ['errors/default-page']
assert stock[0].get('message').asText().contains('Spring Boot')
assert stock[0].at('/occurrences/0/text').asText().startsWith('Whitelabel Error Page')

project.run(2)
    .shows('Stopping application')
    .failsOnFault('verify', '/shop/login as ada failed', 'the page says', 'Check login.username and login.password')

project.run(3).failsOnFault('audit', "<server> 'members'", 'cannot be decrypted')

def outputs = [new File(basedir, 'build.log')]
['target/uiqa', 'target/refused'].each { new File(basedir, it).eachFileRecurse(groovy.io.FileType.FILES, outputs.&add) }
assert outputs.size() > 4
outputs.each { file ->
    def text = file.getText('ISO-8859-1')
    assert !text.contains('Tr0ub4dor') && !text.contains('Wr0ng-guess') && !(text =~ /(?i)jsessionid=\w/), file
}
return true
