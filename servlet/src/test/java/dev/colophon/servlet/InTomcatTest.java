package dev.colophon.servlet;

import jakarta.servlet.ServletContext;
import java.nio.file.Path;
import java.util.function.Consumer;

class InTomcatTest extends FilterContract {
  @Override
  Container start(Path folder, Consumer<ServletContext> setUp) throws Exception {
    return Container.tomcat(folder, setUp);
  }
}
