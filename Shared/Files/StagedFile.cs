namespace PvcPlan.Files;

/// <summary>One file on its way to its target, with the file that it replaces kept until the end.</summary>
internal sealed class StagedFile(OutputFile file)
{
    private const int BufferBytes = 1 << 16;

    private readonly string _draft = OutputFolder.ScratchPath(Path.GetDirectoryName(file.Path) ?? "");
    private string? _replaced;
    private bool _inPlace;

    public void Build() => OutputFolder.Attempt(file.Path, () =>
    {
        if (Directory.Exists(file.Path) || Path.EndsInDirectorySeparator(file.Path))
        {
            throw new InputException(file.Path, "", "cannot be written, because it is a folder");
        }

        OutputFolder.Create(Path.GetDirectoryName(Path.GetFullPath(file.Path))!);
        using var stream = new FileStream(_draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, BufferBytes);
        file.Write(stream);
    });

    public void PutInPlace() => OutputFolder.Attempt(file.Path, () =>
    {
        if (File.Exists(file.Path))
        {
            Tidy(KeepPermissions);
            _replaced = _draft + ".old";
            File.Replace(_draft, file.Path, _replaced);
        }
        else
        {
            File.Move(_draft, file.Path, overwrite: true);
        }

        _inPlace = true;
    });

    public void Finish() => Tidy(DeleteReplaced);

    public void Undo() => Tidy(() =>
    {
        if (_replaced is not null && (_inPlace || !File.Exists(file.Path)))
        {
            File.Move(_replaced, file.Path, overwrite: true);
        }
        else if (_inPlace)
        {
            File.Delete(file.Path);
        }

        DeleteReplaced();
        File.Delete(_draft);
    });

    private void KeepPermissions()
    {
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(_draft, File.GetUnixFileMode(file.Path));
        }
    }

    private void DeleteReplaced()
    {
        if (_replaced is not null)
        {
            File.Delete(_replaced);
        }
    }

    private static void Tidy(Action step)
    {
        try
        {
            step();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // A scratch file left behind, or a mode that the file system cannot keep, matters less than the outcome itself.
        }
    }
}
