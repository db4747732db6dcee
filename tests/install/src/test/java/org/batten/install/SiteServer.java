package org.batten.install;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;

/** Serves the site's folder on loopback, as a static web host would. */
final class SiteServer implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private final HttpServer server = HttpServer.create(new InetSocketAddress(HOST, 0), 0);

    SiteServer() throws IOException {
        server.createContext("/", SiteServer::serve);
        server.start();
    }

    String address() {
        return "http://" + HOST + ":" + server.getAddress().getPort() + "/";
    }

    private static void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Path file = Checkout.SITE
                    .resolve("." + exchange.getRequestURI().getPath())
                    .normalize();
            if (!file.startsWith(Checkout.SITE) || !Files.isRegularFile(file)) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_NOT_FOUND, -1);
            } else if (exchange.getRequestMethod().equals("HEAD")) {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, -1);
            } else {
                exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, Files.size(file));
                Files.copy(file, exchange.getResponseBody());
            }
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
