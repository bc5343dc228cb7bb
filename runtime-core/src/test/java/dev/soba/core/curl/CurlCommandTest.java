package dev.soba.core.curl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.soba.core.Fixtures;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.json.Fields;
import dev.soba.core.nodes.network.NetworkNodes;
import dev.soba.core.project.Component;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurlCommandTest {
    private static Fields parse(String command) throws CurlException {
        return CurlCommand.parse(command).parameters();
    }

    private static Fields fields(String json) throws IOException {
        return Fields.of(new ObjectMapper().readTree(Fixtures.bytes(json)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            curl a.test/x | {'url':'http://a.test/x','method':'GET'}
            $ curl -sSL -XDELETE https://a.test -m 1.5 --retry 2 | {'url':'https://a.test','method':'DELETE','timeout':1500,'retries':2}
            `curl 'https://a.test?q=a+b%26c&e=#top' | jq .` | {'url':'https://a.test','method':'GET','queryNames':'q,e','query-q':'a b&c','query-e':''}
            curl https://a.test?a=1&a=2 | {'url':'https://a.test?a=1&a=2','method':'GET'}
            curl -G https://a.test?a=1 --data-urlencode 'q=x&y z' | {'url':'https://a.test','method':'GET','queryNames':'a,q','query-a':'1','query-q':'x&y z'}
            curl https://a.test -d a=1 -d "b=two words" | {'url':'https://a.test','method':'POST','bodyType':'form','fieldNames':'a,b','body-a':'1','body-b':'two words'}
            curl https://a.test --json [1] | {'url':'https://a.test','method':'POST','bodyType':'json','body':'[1]','headerNames':'Accept','headers-Accept':'application/json'}
            curl --url https://a.test -X put -H 'Content-Type: text/xml' --data-raw @x | {'url':'https://a.test','method':'PUT','bodyType':'text','body':'@x','headerNames':'Content-Type','headers-Content-Type':'text/xml'}
            curl https://a.test -F 'n="v"' -F f=@a.png | {'url':'https://a.test','method':'POST','bodyType':'multipart','fieldNames':'n,f','body-n':'v','body-f':''}
            curl -T a.bin https://a.test | {'url':'https://a.test','method':'PUT','bodyType':'file'}
            curl -u me:p:w https://a.test | {'url':'https://a.test','method':'GET','authType':'basic','username':'me','password':'p:w'}
            curl -I https://me:p%40@a.test/@x | {'url':'https://a.test/@x','method':'HEAD','authType':'basic','username':'me','password':'p@'}
            """)
    void optionsBecomeParametersThatTheNodeHas(String command, String expected) throws Exception {
        Fields parameters = parse(command);
        Node node = Node.of("http", NetworkNodes.HTTP_REQUEST).withParameters(parameters);
        Component component = Component.create("/Main", List.of(node));

        assertThat(parameters).isEqualTo(fields(expected));
        assertThat(Fixtures.ports(Project.named("Test"))
                        .portsOf(component, node)
                        .of(Plug.INPUT))
                .extracting(Port::name)
                .containsAll(parameters.keys());
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        curl 'https://a.test/p?x=%C3%A9' \\\r
          -H 'content-type: application/json' \\\s
          -H 'authorization: Bearer t0k' -H 'sec-fetch-mode: cors' -b 'id=1' \\
          --data-raw $'{"say":"it\\'s \\u0021 100% \\\\"so\\\\"",\\n"n":1}' --compressed""", """
        curl ^"https://a.test/p?x=^%^C3^%^A9^" ^
          -H ^"content-type: application/json^" ^
          -H ^"authorization: Bearer t0k^" -H ^"sec-fetch-mode: cors^" -b ^"id=1^" ^
          --data-raw ^"^{^\\^"say^\\^":^\\^"it's ^! 100^% ^\\^\\^\\^"so^\\^\\^\\^"^\\^",^

        ^\\^"n^\\^":1^}^"
        """})
    void bothFormsThatABrowserCopiesMeanTheSame(String command) throws Exception {
        CurlCommand parsed = CurlCommand.parse(command);

        assertThat(parsed.parameters())
                .isEqualTo(fields(
                                "{'url':'https://a.test/p','method':'POST','queryNames':'x','query-x':'é','authType':'bearer','token':'t0k','bodyType':'json'}")
                        .with("body", "{\"say\":\"it's ! 100% \\\"so\\\"\",\n\"n\":1}"));
        assertThat(parsed.notes()).hasSize(2);
        assertThat(parsed.notes().get(0)).endsWith("sec-fetch-mode, cookie.");
        assertThat(parsed.notes().get(1)).contains("key or password");
    }

    @Test
    void aWindowsCommandFromDocumentationKeepsItsQuotes() throws CurlException {
        assertThat(parse("curl.exe https://a.test ^\n --json \"{\\\"a\\\": \\\"^b\\\"}\"")
                        .text("body"))
                .hasValue("{\"a\": \"b\"}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            `` | should start with “curl”
            wget https://a.test | should start with “curl”
            curl -s | has no address
            curl 'https://a.test | never closed
            curl https://a.test -H | -H has no value
            curl https://a.test -H oops | “oops” should look like
            curl https://a.test --ntlm | --ntlm
            curl https://a.test -d a b | “b” looks like a second address
            curl ftp://a.test | not an http or https address
            curl https://a.test -X PURGE | PURGE
            curl https://a.test -m soon | needs a number
            curl https://a.test -d a=1 -F b=2 | one body
            """)
    void aMistakeIsNamed(String command, String message) {
        assertThatThrownBy(() -> parse(command))
                .isInstanceOf(CurlException.class)
                .hasMessageContaining(message);
    }
}
