<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <title>Plans</title>
  <style>
    body { margin: 0; font: 16px/1.5 sans-serif; }
    .plans { width: <%= 600 + 12 %>px; background: #dde; }
  </style>
  <h1>Plans</h1>
  <table class="plans"><tr><td>Starter</td><td>Team</td></tr></table>
</html>
