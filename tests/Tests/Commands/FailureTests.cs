using PvcPlan.Cli;

namespace PvcPlan.Tests.Commands;

public sealed class FailureTests
{
    [Fact]
    public void A_defect_exits_with_70_and_shows_no_stack_trace()
    {
        var defect = Record.Exception(() => Enumerable.Empty<int>().First());

        var failure = Failure.Of(defect);

        Assert.Equal(70, failure.ExitCode);
        Assert.Contains("defect", failure.Lines[0], StringComparison.Ordinal);
        Assert.DoesNotContain(failure.Lines, line => line.Contains(" at System.", StringComparison.Ordinal));
    }

    [Fact]
    public void A_wrapped_failure_keeps_its_exit_code_and_message()
    {
        var failure = Failure.Of(new AggregateException(new PlanNotFoundException("No plan was found in time.")));

        Assert.Equal(4, failure.ExitCode);
        Assert.Equal(["error: No plan was found in time."], failure.Lines);
    }

    [Fact]
    public async Task A_solver_library_that_does_not_load_gets_one_line()
    {
        using var folder = new TemporaryFolder();
        foreach (var file in Directory.GetFiles(CommandProcess.Folder, "*", SearchOption.AllDirectories))
        {
            var copy = folder.PathOf(Path.GetRelativePath(CommandProcess.Folder, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            if (Path.GetFileName(Path.GetDirectoryName(file)) == "native")
            {
                await File.WriteAllTextAsync(copy, "damaged");
            }
            else
            {
                File.Copy(file, copy);
            }
        }

        using var command = CommandProcess.Start(
            folder.Path, start => start.ArgumentList[0] = folder.PathOf("pvcplan.dll"), "plan",
            Repository.PathOf("tests", "cases", "tiny-plant.json"));
        var outcome = (await command.EndAsync()).Expect(70);

        Assert.Matches("^error: The solver's native library .* does not load on this machine .*\n$", outcome.Error);
    }
}
