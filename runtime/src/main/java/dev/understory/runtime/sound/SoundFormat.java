package dev.understory.runtime.sound;

import dev.understory.runtime.io.InputException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The kinds of sound file that are read. */
public enum SoundFormat {
    WAV,
    OGG;

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** By a file's contents, whatever its name. Throws {@link InputException}, which names any other format that it knows. */
    public static SoundFormat of(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, 320), StandardCharsets.ISO_8859_1);
        if ((head.startsWith("RIFF") || head.startsWith("RF64")) && head.startsWith("WAVE", 8)) {
            return WAV;
        }
        if (head.startsWith("OggS") && head.contains("\1vorbis")) {
            return OGG;
        }
        throw new InputException(describe(head) + "; sounds must be WAV or Ogg Vorbis");
    }

    private static String describe(String head) {
        if (head.isEmpty()) {
            return "it is empty";
        }
        if (head.startsWith("OggS")) {
            return head.contains("OpusHead")
                    ? "it is Opus"
                    : head.contains("FLAC") ? "it is FLAC" : "it is an Ogg file with no Vorbis sound";
        }
        if (head.startsWith("ID3")
                || (head.length() > 1 && head.charAt(0) == 0xFF && (head.charAt(1) & 0xE0) == 0xE0)) {
            return "it is MP3 or AAC";
        }
        if (head.startsWith("fLaC")) {
            return "it is FLAC";
        }
        if (head.startsWith("FORM")) {
            return "it is AIFF";
        }
        if (head.startsWith("RIFX")) {
            return "it is a big-endian WAV";
        }
        if (head.startsWith("ftyp", 4)) {
            return "it is MPEG-4";
        }
        return head.startsWith("version https://git-lfs")
                ? "it is a Git LFS pointer, which 'git lfs pull' replaces"
                : "it is not a sound file";
    }

    /** Throws {@link InputException} if the file is damaged. */
    public Pcm decode(byte[] bytes) {
        return switch (this) {
            case WAV -> WavReader.read(bytes);
            case OGG -> VorbisReader.read(bytes);
        };
    }
}
