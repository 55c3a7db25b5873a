import io.uiqa.it.Invoked

def project = new Invoked(basedir)

project.run(1)
    .shows('errors: catalogued 1 message', 'errors/no-ticket-numbers', 'It names a ticket.', 'Keep ticket numbers in the log.')
    .failsOnFindings('errors')
assert project.results('web/target/uiqa').get('findings')*.get('rule')*.asText() == ['errors/no-ticket-numbers']

def catalogue = project.html('web/target/uiqa/error-messages.html')
assert catalogue.text().contains('Geben Sie Ihren Wohnort ein (SHOP-12).')
assert project.isPicture('web/target/uiqa/' + catalogue.selectFirst('img').attr('src'))
assert new File(basedir, 'web/target/uiqa/error-messages.csv').readLines('UTF-8')[1].contains('"A"')
return true
