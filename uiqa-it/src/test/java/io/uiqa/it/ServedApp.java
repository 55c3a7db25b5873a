package io.uiqa.it;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** A third-party app that the Node tool in src/bench serves until it is closed. */
record ServedApp(Process process, String url) implements AutoCloseable {

  static ServedApp start(String name) throws IOException {
    Process process =
        new ProcessBuilder("node", "src/bench/run.mjs", "serve", name)
            .redirectErrorStream(true)
            .start();
    StringBuilder output = new StringBuilder();
    BufferedReader lines = process.inputReader(StandardCharsets.UTF_8);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.startsWith("http://127.0.0.1:")) {
        return new ServedApp(process, line);
      }
      output.append(line).append('\n');
    }
    throw new IOException(name + " did not start.\n" + output);
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
