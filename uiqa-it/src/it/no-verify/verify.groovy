import io.uiqa.it.Invoked

def project = new Invoked(basedir)

project.run(1)
    .shows('(faulty-page)', 'uiqa:audit applies the gate.', '(sound-page)',
        'responsive: checked 2 pages', 'table.plans, from 320 to 611 px')
    .failsOnFindings('audit')
assert project.isPicture('target/uiqa/' + project.overflow('target/uiqa').at('/occurrences/0/screenshot').asText())

project.run(2)
    .shows('run together now: onboarding, responsive', 'responsive: 1 of 1', 'uiqa:responsive applies the gate.',
        'onboarding: checked')
    .failsOnFindings('responsive')
assert new File(basedir, 'build.log').text.count('Serving ') == 3
return true
