import io.uiqa.it.Invoked

def project = new Invoked(basedir)

def run = project.run(1)
run.shows(':start ', ':audit ', ':stop ', ':verify ', 'responsive: checked 2 pages',
        'Where: /plans.html, table.plans, from 320 to 611 px')
    .failsOnFindings('verify')

def port = (run.text() =~ /Reserved port (\d+) for app.port/)[0][1]
assert project.results('target/uiqa').get('baseUrl').asText().startsWith("http://127.0.0.1:$port/shop")

// Spring Boot's shutdown hook would end the app with Maven anyway, so the log has to show who did.
run.shows('Stopping application', 'Application shutdown requested', ':verify ')
def pid = (run.text() =~ /with PID (\d+)/)[0][1] as long
ProcessHandle.of(pid).ifPresent { it.onExit().get(30, java.util.concurrent.TimeUnit.SECONDS) }
return true
