<?xml version="1.0" encoding="UTF-8"?>
<!-- Made for this test. It guards nothing but the password of the app beside it. -->
<settingsSecurity>
  <master>{/5flml2fArQH0jTHbybZGl86OXq8YE+2OaFWbbqFro/9l/53W2c/wZSgTJ+PPXG9}</master>
</settingsSecurity>
