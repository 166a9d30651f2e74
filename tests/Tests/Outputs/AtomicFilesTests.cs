using PvcPlan.Files;

namespace PvcPlan.Tests.Outputs;

public sealed class AtomicFilesTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Files_are_replaced_and_nothing_else_is_left()
    {
        _folder.Write("a.txt", "old");

        AtomicFiles.Write([Text("a.txt"), Text("deep/er/b.txt")]);

        Assert.Equal(["a.txt: new", "b.txt: new"], Contents());
    }

    [Fact]
    public void A_failure_while_building_leaves_the_earlier_files()
    {
        _folder.Write("a.txt", "old");
        _folder.Write("b.txt", "old");
        var fullDisk = new OutputFile(_folder.PathOf("b.txt"), stream =>
        {
            stream.Write("half"u8);
            throw new IOException("No space left on device");
        });

        var failure = Assert.Throws<InputException>(() => AtomicFiles.Write([Text("a.txt"), fullDisk, Text("c.txt")]));

        Assert.Equal($"{_folder.PathOf("b.txt")}: cannot be written: No space left on device", failure.Message);
        Assert.Equal(["a.txt: old", "b.txt: old"], Contents());
    }

    [Fact]
    public void A_file_that_cannot_be_put_in_place_brings_back_those_before_it()
    {
        _folder.Write("a.txt", "old");
        var blockedLate = new OutputFile(_folder.PathOf("c.txt"), _ => Directory.CreateDirectory(_folder.PathOf("c.txt")));

        Assert.Throws<InputException>(() => AtomicFiles.Write([Text("a.txt"), Text("b.txt"), blockedLate]));

        Assert.Equal(["a.txt: old"], Contents());
    }

    [Fact]
    public void A_defect_in_a_writer_is_not_blamed_on_the_user()
    {
        Assert.Throws<InvalidOperationException>(
            () => AtomicFiles.Write(_folder.PathOf("a.txt"), _ => throw new InvalidOperationException()));

        Assert.Empty(Contents());
    }

    [Fact]
    public void A_folder_in_the_place_of_a_file_is_named()
    {
        Directory.CreateDirectory(_folder.PathOf("a.txt"));

        var failure = Assert.Throws<InputException>(() => AtomicFiles.Write([Text("a.txt")]));

        Assert.EndsWith("a.txt: cannot be written, because it is a folder", failure.Message);
    }

    [Theory]
    [InlineData("taken")]
    [InlineData("taken/below")]
    public void The_check_names_a_file_that_stands_where_a_folder_is_needed(string output)
    {
        var taken = _folder.Write("taken", "mine");

        var failure = Assert.Throws<InputException>(() => OutputFolder.Check(_folder.PathOf(output)));

        Assert.Equal($"{taken}: is a file, where a folder is needed", failure.Message);
    }

    [Fact]
    public void The_check_of_a_new_folder_makes_nothing()
    {
        OutputFolder.Check(_folder.PathOf("new", "deeper"));

        Assert.Empty(Directory.GetFileSystemEntries(_folder.Path));
    }

    private OutputFile Text(string name) => new(_folder.PathOf(name), stream => stream.Write("new"u8));

    private string[] Contents() =>
    [
        .. Directory.GetFiles(_folder.Path, "*", SearchOption.AllDirectories)
            .Select(path => $"{Path.GetFileName(path)}: {File.ReadAllText(path)}")
            .Order(StringComparer.Ordinal),
    ];
}
