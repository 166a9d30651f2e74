using System.Buffers;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace PvcPlan.PlantFiles;

/// <summary>Reads a JSON file as people save one: with comments, trailing commas, and in any Unicode encoding.</summary>
internal static class JsonFile
{
    private const int BytesPerMegabyte = 1 << 20;

    // UTF-32 comes first because its little-endian mark begins with that of UTF-16.
    private static readonly Encoding[] MarkedEncodings =
    [
        new UTF32Encoding(bigEndian: false, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UTF32Encoding(bigEndian: true, byteOrderMark: true, throwOnInvalidCharacters: true),
        new UnicodeEncoding(bigEndian: false, byteOrderMark: true, throwOnInvalidBytes: true),
        new UnicodeEncoding(bigEndian: true, byteOrderMark: true, throwOnInvalidBytes: true),
    ];

    public static JsonDocumentOptions Options { get; } = new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    public static JsonReaderOptions ReaderOptions { get; } =
        new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };

    /// <summary>The text of a file that holds one well-formed JSON object, in which no key repeats.</summary>
    public static ReadOnlyMemory<byte> ObjectIn(string path, byte[] bytes) => Checked(path, bytes, JsonTokenType.StartObject);

    /// <summary>The same for a file that holds one list.</summary>
    public static ReadOnlyMemory<byte> ListIn(string path, byte[] bytes) => Checked(path, bytes, JsonTokenType.StartArray);

    internal static byte[] ReadBytes(string path, int mostMegabytes)
    {
        try
        {
            // Excel keeps a file that it shows open for writing.
            using var file = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            var most = mostMegabytes * BytesPerMegabyte;
            if (file.CanSeek && file.Length > most)
            {
                throw TooLarge();
            }

            // A pipe does not know its length.
            using var content = new MemoryStream(file.CanSeek ? (int)file.Length : 0);
            var block = new byte[1 << 16];
            for (int count; (count = file.Read(block)) > 0;)
            {
                if (content.Length + count > most)
                {
                    throw TooLarge();
                }

                content.Write(block, 0, count);
            }

            return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = Directory.Exists(path) ? "this is a folder, not a file"
                : File.Exists(path) ? $"the file cannot be read: {failure.Message}"
                : "there is no such file";
            throw new InputException(path, "", cause);
        }

        InputException TooLarge() => new(path, "", $"the file is larger than the limit of {mostMegabytes} MB");
    }

    private static ReadOnlyMemory<byte> Checked(string path, byte[] bytes, JsonTokenType start)
    {
        var text = WideEncodingOf(bytes) is { } wide ? ToUtf8(path, wide, bytes) : bytes;
        RequireUtf8(path, text);
        var json = text.AsMemory(text.AsSpan().StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0);
        JsonSyntax.Check(path, json, start);
        return json;
    }

    // JSON begins with an ASCII character, so without a mark the zero bytes tell the encoding.
    private static Encoding? WideEncodingOf(byte[] bytes) =>
        Array.Find(MarkedEncodings, encoding => bytes.AsSpan().StartsWith(encoding.Preamble)) ?? bytes switch
        {
            [not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };

    private static byte[] ToUtf8(string path, Encoding encoding, byte[] bytes)
    {
        try
        {
            return Encoding.Convert(encoding, Encoding.UTF8, bytes);
        }
        catch (DecoderFallbackException)
        {
            throw new InputException(path, "", $"the file begins as {encoding.WebName} but is damaged; save it again as UTF-8");
        }
    }

    private static void RequireUtf8(string path, ReadOnlySpan<byte> text)
    {
        if (Utf8.IsValid(text))
        {
            return;
        }

        var valid = 0;
        while (Rune.DecodeFromUtf8(text[valid..], out _, out var length) == OperationStatus.Done)
        {
            valid += length;
        }

        throw new InputException(
            path, $"line {text[..valid].Count((byte)'\n') + 1}", "the text is not UTF-8 or UTF-16; save the file with the encoding UTF-8");
    }
}
