package org.osnowa.app.wps;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.handler.CrossOriginHandler;
import org.osnowa.app.wps.WpsCodes.NotAnAddress;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.words.OptionKey;

/**
 * Where clients see the server, and which other sites' pages may call it.
 *
 * @param publicUrl the address of the server's root behind a proxy; empty to go by each request
 * @param origins for CORS, as browsers spell them; a star stands for all
 */
public record Site(String publicUrl, Set<String> origins) {

    /** Checks what an operator typed. The public address may be that of the root, or of the service. */
    public static Site of(String publicUrl, List<String> origins) {
        return new Site(
                publicUrl.isEmpty()
                        ? ""
                        : address(publicUrl, "public_url", false)
                                .toASCIIString()
                                .replaceFirst("(" + WpsHandler.PATH + ")?/*$", ""),
                origins.stream().map(Site::origin).collect(Collectors.toSet()));
    }

    private static String origin(String given) {
        return given.equals("*")
                ? given
                : address(given, "allow_origin", true)
                        .toString()
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("/$", "")
                        .replaceFirst("^(http:.*):80$|^(https:.*):443$", "$1$2");
    }

    private static URI address(String given, String option, boolean origin) {
        var refusal = new NotAnAddress(new OptionKey(option), given, origin);
        if (!given.matches("(?i)https?://[^/?#@*]+" + (origin ? "/?" : "(/[^?#]*)?"))) {
            throw new BadInputException(refusal);
        }
        try {
            return new URI(given);
        } catch (URISyntaxException malformed) {
            throw new BadInputException(refusal, malformed);
        }
    }

    /** The address of the service in the answer to a request. */
    String service(Request request) {
        return publicUrl.isEmpty()
                ? HttpURI.build(request.getHttpURI(), WpsHandler.PATH, null, null)
                        .asString()
                : publicUrl + WpsHandler.PATH;
    }

    /** The handler, with CORS if any origin was named. */
    Handler around(Handler handler) {
        if (origins.isEmpty()) {
            return handler;
        }
        var cors = new CrossOriginHandler();
        cors.setAllowedOriginPatterns(origins.stream()
                .map(origin -> origin.equals("*") ? origin : Pattern.quote(origin))
                .collect(Collectors.toSet()));
        cors.setAllowedMethods(Set.of("GET", "HEAD", "POST", "DELETE"));
        cors.setAllowedHeaders(Set.of("Content-Type", "Authorization", "X-Requested-With"));
        // Only pages whose origin the operator has named may send a proxy's login.
        cors.setAllowCredentials(!origins.contains("*"));
        cors.setHandler(handler);
        return cors;
    }
}
