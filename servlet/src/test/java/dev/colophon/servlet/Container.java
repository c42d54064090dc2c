package dev.colophon.servlet;

import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.ErrorPage;
import org.eclipse.jetty.ee10.servlet.ErrorPageErrorHandler;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;

/**
 * A real container on loopback. It serves a folder's files at {@code *.html}, and errors at {@code
 * /error}.
 */
record Container(int port, AutoCloseable stop) {
  // Held here, as the JDK forgets the level of a logger that nothing refers to.
  private static final Logger TOMCAT_LOG = Logger.getLogger("org.apache");

  static Container tomcat(Path folder, Consumer<ServletContext> setUp) throws Exception {
    TOMCAT_LOG.setLevel(Level.OFF);
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(
        Files.createTempDirectory(Path.of("target"), "tomcat").toAbsolutePath().toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    Context context = tomcat.addContext("", folder.toString());
    Tomcat.addServlet(context, "files", new org.apache.catalina.servlets.DefaultServlet());
    context.addServletMappingDecoded("*.html", "files");
    context.addMimeMapping("html", "text/html");
    ErrorPage errors = new ErrorPage();
    errors.setLocation("/error");
    context.addErrorPage(errors);
    context.addServletContainerInitializer(initializer(setUp), null);
    tomcat.start();
    return new Container(
        tomcat.getConnector().getLocalPort(),
        () -> {
          tomcat.stop();
          tomcat.destroy();
        });
  }

  static Container jetty(Path folder, Consumer<ServletContext> setUp) throws Exception {
    Server server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    ServletContextHandler context = new ServletContextHandler(ServletContextHandler.SESSIONS);
    context.setBaseResourceAsPath(folder);
    context
        .addServlet(org.eclipse.jetty.ee10.servlet.ResourceServlet.class, "*.html")
        .setInitParameter("pathInfoOnly", "false");
    ErrorPageErrorHandler errors = new ErrorPageErrorHandler();
    errors.addErrorPage(400, 599, "/error");
    context.setErrorHandler(errors);
    context.addServletContainerInitializer(initializer(setUp));
    server.setHandler(context);
    server.start();
    return new Container(server.getURI().getPort(), server::stop);
  }

  private static ServletContainerInitializer initializer(Consumer<ServletContext> setUp) {
    return (classes, context) -> setUp.accept(context);
  }
}
