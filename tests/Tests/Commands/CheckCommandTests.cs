using PvcPlan.Cli.Display;

namespace PvcPlan.Tests.Commands;

public sealed class CheckCommandTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Names_are_shown_as_they_are_written_in_any_locale()
    {
        _folder.Write("@plant.json", """
            { "format": 1, "name": "电石法", "currency": "CNY", "periods": { "count": 2 },
              "sectors": [ { "kind": "utility", "name": "[red]动力[/] :fire:", "grid": { "price": 600 } } ] }
            """);
        using var command = CommandProcess.Start(_folder.Path, start => start.Environment["LC_ALL"] = "en_US.ISO-8859-1", "check",
            "@plant.json");

        var outcome = (await command.EndAsync()).Expect(0);

        Assert.StartsWith("电石法: 2 periods, 1 sector, 336 hours", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("\n[red]动力[/] :fire: ", outcome.Output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Each_mistake_gets_a_line_that_cannot_steer_the_terminal()
    {
        _folder.Write("plant.json", """
            { "format": 1, "name": "A", "currency": "CNY", "periods": { "count": 2 }, "\u001b[2J": 1,
              "sectors": [ { "kind": "utility", "grid": { "price": [1, 2, 3] } } ] }
            """);

        var outcome = (await CommandProcess.RunAsync(_folder.Path, "check", "plant.json")).Expect(2);

        Assert.Matches("^(error: plant.json: .*\n){2}$", outcome.Error);
        Assert.DoesNotContain('\u001b', outcome.Error);
        Assert.Empty(outcome.Output);
    }

    [Theory]
    [InlineData("a\u001b[31mb", @"a\u001b[31mb")]
    [InlineData("a\u009b31mb", @"a\u009b31mb")]
    [InlineData("total\r0\n", @"total\u000d0\u000a")]
    [InlineData("\u202e001", @"\u202e001")]
    [InlineData("电石 \U0001F525", "电石 \U0001F525")]
    public void Control_characters_are_shown_as_their_codes(string text, string shown) => Assert.Equal(shown, PlainTextWriter.Escape(text));
}
