using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using PvcPlan.PlantFiles;

namespace PvcPlan.Files;

/// <summary>Tells a plant from other files. It does not read the plant: one that is half edited is a plant too.</summary>
internal static partial class FileContent
{
    private const int HeadBytes = 256;

    /// <summary>Follows links.</summary>
    public static FileKind At(string path)
    {
        using var stream = Open(path);
        return stream is null ? FileKind.Other : WorkbookContent.Of(stream) ?? (IsJsonPlant(stream) ? FileKind.Plant : FileKind.Other);
    }

    /// <summary>What an output would replace. Follows links, and is null where there is nothing to read.</summary>
    public static FileStream? Open(string path)
    {
        var file = new FileInfo(path);

        // Opening a pipe would wait for a writer. It has no length.
        if (!file.Exists || (file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is FileInfo { Exists: true, Length: 0 })
        {
            return null;
        }

        try
        {
            return file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (Exception failure) when (failure is FileNotFoundException or DirectoryNotFoundException)
        {
            // A link that leads nowhere.
            return null;
        }
    }

    private static bool IsJsonPlant(Stream stream)
    {
        if (Start(stream, HeadBytes).TrimStart(" \t\r\n"u8) is not ([] or [(byte)'{' or (byte)'/', ..]))
        {
            return false;
        }

        var text = Start(stream, PlantLimits.Megabytes << 20);
        return SectorsIn(text) switch
        {
            JsonTokenType.StartArray => true,
            JsonTokenType.StartObject => false,
            _ => KindField().IsMatch(Encoding.Latin1.GetString(text)),
        };
    }

    // Field names are ASCII, so without the other bytes they read alike in every encoding, a legacy code page included.
    private static ReadOnlySpan<byte> Start(Stream stream, int mostBytes)
    {
        var bytes = new byte[Math.Min(stream.Length, mostBytes)];
        stream.Position = 0;
        var (read, kept) = (stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false), 0);
        foreach (var value in bytes.AsSpan(0, read))
        {
            if (value is > 0 and < 0x80)
            {
                bytes[kept++] = value;
            }
        }

        return bytes.AsSpan(0, kept);
    }

    // A plant lists its sectors, and a plan has a field for each.
    private static JsonTokenType SectorsIn(ReadOnlySpan<byte> text)
    {
        var reader = new Utf8JsonReader(text, JsonFile.ReaderOptions);
        try
        {
            while (reader.Read())
            {
                if (reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 } && reader.ValueSpan.SequenceEqual("sectors"u8))
                {
                    reader.Read();
                    return reader.TokenType;
                }
            }
        }
        catch (JsonException)
        {
            // The caller looks for a sector's kind instead.
        }

        return JsonTokenType.None;
    }

    [GeneratedRegex("""["']kind["']\s*:""")]
    private static partial Regex KindField();
}
