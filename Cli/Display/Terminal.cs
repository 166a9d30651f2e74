using System.Runtime.InteropServices;
using System.Text;

namespace PvcPlan.Cli.Display;

/// <summary>Results go to standard output; progress and notices go to standard error.</summary>
internal static class Terminal
{
    private static readonly Lock Gate = new();
    private static TextWriter _rawError = TextWriter.Null;
    private static int _statusLength;

    /// <summary>Whether standard error can show a line that is rewritten in place.</summary>
    public static bool IsLive => !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>From here on, all that is written through <see cref="Console"/> is UTF-8 and free of control characters.</summary>
    public static void Open()
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        _rawError = Console.Error;
        Console.SetOut(new PlainTextWriter(Console.Out));
        Console.SetError(new PlainTextWriter(Console.Error));
        DropNativeOutput();
    }

    /// <summary>One line of a result.</summary>
    public static void Print(string line = "") => Console.WriteLine(PlainTextWriter.Escape(line));

    /// <summary>One line for the person who watches. Any thread may call it.</summary>
    public static void Notice(string line)
    {
        lock (Gate)
        {
            ShowStatus("");
            Console.Error.WriteLine(PlainTextWriter.Escape(line));
        }
    }

    /// <summary>Replaces the last line of a live terminal. An empty text takes the line away.</summary>
    public static void ShowStatus(string text)
    {
        lock (Gate)
        {
            if (text.Length + _statusLength > 0)
            {
                _rawError.Write($"\r{text.PadRight(_statusLength)}\r");
                _statusLength = text.Length;
            }
        }
    }

    // HiGHS has a debugging printf that no option turns off. Console does not use C's streams, so their output can be dropped.
    private static void DropNativeOutput()
    {
        var program = NativeLibrary.GetMainProgramHandle();
        if (OperatingSystem.IsLinux()
            && NativeLibrary.TryGetExport(program, "stdout", out var output)
            && NativeLibrary.TryGetExport(program, "fopen", out var open)
            && Marshal.GetDelegateForFunctionPointer<OpenFile>(open)("/dev/null", "w") is not 0 and var nowhere)
        {
            Marshal.WriteIntPtr(output, nowhere);
        }
    }

    private delegate nint OpenFile(string path, string mode);
}
