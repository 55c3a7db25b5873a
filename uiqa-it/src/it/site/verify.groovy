import io.uiqa.it.Invoked

def project = new Invoked(basedir)

assert project.html('target/empty/uiqa.html').text().contains('There are no results')

def finding = project.overflow('target/audit')
['doxia1', 'doxia2', 'latest'].eachWithIndex { site, index ->
  project.run(index + 2).shows('"UI audit"', 'BUILD SUCCESS').lacks('An issue has occurred')
  def page = project.html("target/$site/uiqa.html")
  assert page.select('#bodyColumn').size() == 1 : 'The page lies inside the skin'
  def body = page.selectFirst('#bodyColumn')
  [finding.get('id').asText(), finding.get('message').asText(), finding.get('fix').asText(),
   'table.plans', 'from 320 to 611 px', 'Passed:'].each { assert body.text().contains(it) }
  assert !body.select('figure img').isEmpty()
  body.select('figure img').each { assert project.isPicture("target/$site/" + it.attr('src')) }
  def target = body.selectFirst('a[href^="#finding-"]').attr('href').substring(1)
  assert !body.select("[id=$target], [name=$target]").isEmpty()
  assert project.html("target/$site/" + body.selectFirst('a:contains(full report)').attr('href')).text().contains('table.plans')
  assert !project.html("target/$site/project-reports.html").select('a[href$=uiqa.html]').isEmpty()
}
return true
