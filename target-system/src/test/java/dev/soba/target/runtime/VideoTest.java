package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.soba.target.testing.InBrowser;
import dev.soba.target.testing.Probe;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class VideoTest extends InBrowser {
    private static final String PLAYER =
            "{id: 'player', type: 'net.noodl.visual.videoplayer', parameters: {muted: true, %s}}";

    /** 100 seconds of silence as a WAV file, which a video element plays and seeks like any other. */
    private static final String SILENCE = """
            new Blob(['RIFF', Uint32Array.of(800036), 'WAVEfmt ', Uint32Array.of(16, 0x10001, 8000, 8000, 0x80001),
              'data', Uint32Array.of(800000), new Uint8Array(800000).fill(128)])""";

    private static final String STREAM = """
            (() => {
              const canvas = Object.assign(document.createElement('canvas'), {width: 64, height: 32});
              setInterval(() => canvas.getContext('2d').fillRect(0, 0, 64, 32), 20);
              return canvas.captureStream();
            })()""";

    @Test
    void aPlayerSeeksSkipsAndStopsAtItsEndTime() throws IOException {
        Probe probe = openProbed(
                PLAYER.formatted("startTime: 5, seekTime: 70, endTime: 80.2"),
                "probe.out-blob > player.blob",
                "probe.out-seek > player.seekTo",
                "probe.out-skip > player.skipForward",
                "probe.out-toggle > player.togglePlayPause",
                "probe.out-stop > player.stop",
                "player.formattedCurrent > probe.in-time",
                "player.progress > probe.in-progress",
                "player.isPlaying > probe.in-playing",
                "player.ended > probe.in-ended");
        probe.send("blob", SILENCE);
        probe.await("time", "'0:05'");

        probe.signal("seek");
        probe.await("time", "'1:10'");
        probe.signal("skip");
        probe.await("progress", "0.8");
        probe.signal("toggle");

        probe.awaitSignal("ended");
        probe.await("playing", "false");
        assertThat(probe.history("playing")).containsExactly(false, true, false);
        probe.signal("stop");
        probe.await("time", "'0:05'");
    }

    @Test
    void aPlayerSaysWhyItCannotPlayAndRecoversWithAnotherSource() throws IOException {
        Files.writeString(folder.resolve("broken.mp4"), "not a video");
        Probe probe = openProbed(
                PLAYER.formatted("url: 'broken.mp4'"),
                "player.errorMessage > probe.in-message",
                "player.hasError > probe.in-failed",
                "probe.out-blob > player.blob");

        probe.await("failed", "true");
        assertThat(probe.history("message")).last().asString().contains("cannot play its format");
        probe.send("blob", SILENCE);

        probe.await("failed", "false");
    }

    @Test
    void aPlayerShowsCaptionsCapturesAFrameAndFillsTheScreen() throws IOException {
        Files.writeString(folder.resolve("words.vtt"), "WEBVTT\n\n00:00.000 --> 00:09.000\nHello\n");
        Probe probe = openProbed(
                "{id: 'root', type: 'Group', children: [{id: 'button', type: 'net.noodl.controls.button'}, %s]}"
                        .formatted(PLAYER.formatted("captionsUrl: 'words.vtt', captionsEnabled: true, autoplay: true")),
                "player.aspectRatio > probe.in-ratio",
                "probe.out-capture > player.captureFrame",
                "player.capturedFrame > probe.in-frame",
                "button.onClick > player.toggleFullscreen",
                "player.enteredFullscreen > probe.in-full");
        page.evaluate("void (document.querySelector('video').srcObject = %s)".formatted(STREAM));
        probe.await("ratio", "2");

        probe.signal("capture");
        page.click("button");

        probe.awaitSignal("full");
        assertThat(probe.history("frame")).singleElement().asString().startsWith("data:image/png;base64,");
        page.waitForFunction("document.querySelector('video').textTracks[0].cues?.[0]?.text === 'Hello'");
    }

    @Test
    void aVideoPlaysAStreamThatArrivesWithTheSignal() throws IOException {
        Probe probe = openProbed(
                "{id: 'video', type: 'Video', parameters: {muted: true}}",
                "probe.out-stream > video.srcObject",
                "probe.out-stream > video.play",
                "probe.out-pause > video.pause",
                "video.videoWidth > probe.in-width",
                "video.onPlay > probe.in-played",
                "video.onPause > probe.in-paused");

        probe.send("stream", STREAM);
        probe.await("width", "64");
        probe.awaitSignal("played");
        probe.signal("pause");

        probe.awaitSignal("paused");
    }
}
