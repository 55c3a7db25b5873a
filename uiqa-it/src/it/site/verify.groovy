import io.uiqa.it.Invoked

def project = new Invoked(basedir)

assert project.html('target/empty/uiqa.html').text().contains('There are no results')

def finding = project.overflow('target/audit')
['doxia1', 'doxia2', 'latest'].eachWithIndex { site, index ->
  project.run(index + 2).shows('"UI audit"', 'BUILD SUCCESS').lacks('An issue has occurred')
  def summary = project.html("target/$site/uiqa.html").selectFirst('#bodyColumn')
  [finding.get('message').asText(), 'Passed, on '].each { assert summary.text().contains(it) }
  assert project.html("target/$site/" + summary.selectFirst('a:contains(full report)').attr('href')).text().contains('table.plans')
  project.results('target/audit').get('audits').each { audit ->
    def page = project.html("target/$site/" + summary.selectFirst("td a:matchesOwn(^${audit.get('id').asText()}\$)").attr('href'))
    assert page.select('#bodyColumn').size() == 1 : 'The page lies inside the skin'
    assert !page.select('a[href$=project-reports.html]').isEmpty() : 'It has the menu'
  }
  def (file, target) = summary.selectFirst("a:contains(${finding.get('id').asText()})").attr('href').tokenize('#')
  def body = project.html("target/$site/$file").selectFirst('#bodyColumn')
  [finding.get('fix').asText(), 'table.plans', 'from 320 to 611 px'].each { assert body.text().contains(it) }
  assert !body.select("[id=$target], [name=$target]").isEmpty()
  assert !body.select('figure img').isEmpty()
  body.select('figure img').each { assert project.isPicture("target/$site/" + it.attr('src')) }
  assert !project.html("target/$site/project-reports.html").select('a[href$=uiqa.html]').isEmpty()
}
return true
