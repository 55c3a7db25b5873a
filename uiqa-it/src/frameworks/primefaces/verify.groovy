import io.uiqa.it.Editions

new Editions(basedir).check()
return true
