package dev.soba.core.curl;

import dev.soba.core.json.Fields;
import java.util.List;

/**
 * A cURL command as the parameters of an HTTP Request node.
 *
 * @param parameters all that the node should have, in place of its present ones
 * @param notes what the user should know: what was left out, and what is still to wire
 */
public record CurlCommand(Fields parameters, List<String> notes) {
    private static final int MAX_LENGTH = 1_000_000;

    public CurlCommand {
        notes = List.copyOf(notes);
    }

    /** Reads a command with the quoting of bash or of the Windows command prompt. It opens no file and sends nothing. */
    public static CurlCommand parse(String command) throws CurlException {
        if (command.length() > MAX_LENGTH) {
            throw new CurlException("The command is longer than a million characters. Paste it without its body.");
        }
        List<String> words = ShellWords.of(command.strip().replaceFirst("^[$>%]\\s+", ""));
        if (words.isEmpty() || !words.get(0).matches("(?i)(.*/)?curl(\\.exe)?")) {
            throw new CurlException("This is not a cURL command. It should start with “curl”.");
        }
        CurlRequest request = new CurlRequest();
        for (CurlOption option : CurlOption.read(words.subList(1, words.size()))) {
            request.apply(option);
        }
        return request.finish();
    }
}
