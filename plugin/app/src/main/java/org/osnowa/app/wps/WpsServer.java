package org.osnowa.app.wps;

import java.io.PrintWriter;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.osnowa.app.wps.WpsCodes.CannotListen;
import org.osnowa.core.finding.BadInputException;

/** A running WPS endpoint on embedded Jetty. */
public final class WpsServer implements AutoCloseable {
    /** The server has this many threads in addition to one for each waiting client. */
    private static final int SPARE_THREADS = 200;

    private static final int STOP_MILLISECONDS = 2000;

    private final Server server;
    private final ServerConnector connector;
    private final Executions executions;
    private final PrintWriter log;

    /** Starts listening. */
    public WpsServer(String host, int port, Limits limits, Site site, PrintWriter log) {
        this.log = log;
        server = new Server(new QueuedThreadPool(limits.queue() + SPARE_THREADS));
        var http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(server, new HttpConnectionFactory(http));
        connector.setHost(host);
        connector.setPort(port);
        connector.setAcceptQueueSize(SPARE_THREADS);
        connector.setShutdownIdleTimeout(100);
        server.addConnector(connector);
        server.setStopTimeout(STOP_MILLISECONDS);
        try {
            connector.open();
            executions = new Executions(limits, log);
            server.setHandler(new GracefulHandler(site.around(new WpsHandler(limits, site, executions, log))));
            server.start();
        } catch (Exception failure) {
            throw new BadInputException(new CannotListen(host, port), failure);
        }
    }

    /** The address of the WPS service. */
    public String address() {
        return root() + WpsHandler.PATH;
    }

    /** The address of the page for browsers. */
    public String page() {
        return root() + "/";
    }

    private String root() {
        String host = connector.getHost();
        return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + connector.getLocalPort();
    }

    /** Waits until the server is closed. */
    public void await() {
        try {
            server.join();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public synchronized void close() {
        executions.cancelAll();
        try {
            server.stop();
        } catch (Exception slow) {
            log.println("Some clients were cut off: " + slow);
        }
        executions.close();
    }
}
