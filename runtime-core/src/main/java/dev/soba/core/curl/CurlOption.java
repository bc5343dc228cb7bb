package dev.soba.core.curl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One option of a command under its long name. An address counts as {@code url}. */
record CurlOption(String name, String value) {
    private static final Map<Character, String> SHORT_NAMES = Stream.of("""
            X=request H=header d=data F=form u=user G=get I=head T=upload-file m=max-time A=user-agent e=referer b=cookie
            c=cookie-jar o=output w=write-out D=dump-header x=proxy E=cert r=range L=location s=silent S=show-error
            v=verbose i=include k=insecure f=fail g=globoff N=no-buffer O=remote-name J=remote-header-name 4=ipv4 6=ipv6
            #=progress-bar""".split("\\s+"))
            .collect(Collectors.toUnmodifiableMap(pair -> pair.charAt(0), pair -> pair.substring(2)));
    private static final Set<String> WITH_VALUE = Set.of("""
            url request header data data-raw data-binary data-ascii data-urlencode json form form-string user url-query
            oauth2-bearer upload-file max-time retry retry-delay user-agent referer cookie range cookie-jar output write-out
            dump-header proxy cert key cacert connect-timeout max-redirs retry-max-time resolve limit-rate""".split("\\s+"));
    private static final Set<String> FLAGS = Set.of("""
            get head location location-trusted silent show-error verbose include insecure fail fail-with-body globoff
            compressed no-buffer remote-name remote-header-name ipv4 ipv6 progress-bar no-progress-meter basic http1.0
            http1.1 http2 http3 tlsv1.2 tlsv1.3 path-as-is ssl-no-revoke retry-all-errors""".split("\\s+"));

    static List<CurlOption> read(List<String> words) throws CurlException {
        Deque<String> rest = new ArrayDeque<>(words);
        List<CurlOption> options = new ArrayList<>();
        while (!rest.isEmpty()) {
            String word = rest.pop();
            if (word.startsWith("--")) {
                String[] parts = word.substring(2).split("=", 2);
                if (parts.length > 1) {
                    rest.push(parts[1]);
                }
                options.add(take(parts[0], "--" + parts[0], rest));
            } else if (word.startsWith("-") && word.length() > 1) {
                String name = SHORT_NAMES.getOrDefault(word.charAt(1), "");
                if (word.length() > 2) {
                    rest.push((WITH_VALUE.contains(name) ? "" : "-") + word.substring(2));
                }
                options.add(take(name, word.substring(0, 2), rest));
            } else {
                options.add(new CurlOption("url", word));
            }
        }
        return options;
    }

    private static CurlOption take(String name, String written, Deque<String> rest) throws CurlException {
        if (FLAGS.contains(name)) {
            return new CurlOption(name, "");
        }
        if (!WITH_VALUE.contains(name)) {
            throw new CurlException("The HTTP Request node has nothing like the option %s. Take it out and paste again."
                    .formatted(written));
        }
        if (rest.isEmpty()) {
            throw new CurlException("The option %s has no value. Copy the whole command.".formatted(written));
        }
        return new CurlOption(name, rest.pop());
    }
}
