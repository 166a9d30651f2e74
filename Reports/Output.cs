using PvcPlan.Files;

namespace PvcPlan.Reports;

/// <summary>One file of the results. Its path is known before planning, and its content only after.</summary>
/// <param name="Kind">The choice of <c>--only</c> that asks for it.</param>
/// <param name="Name">Its path within the folder of the results.</param>
/// <param name="Write">Makes its content from the result.</param>
internal sealed record Output<TResult>(OutputKinds Kind, string Name, Action<Stream, TResult> Write);

internal static class Outputs
{
    public static IEnumerable<string> Paths<TResult>(this IEnumerable<Output<TResult>> outputs, string folder, OutputKinds kinds) =>
        outputs.Where(output => kinds.HasFlag(output.Kind)).Select(output => Path.Combine(folder, output.Name));

    public static IEnumerable<OutputFile> Files<TResult>(
        this IEnumerable<Output<TResult>> outputs, string folder, OutputKinds kinds, TResult result) =>
        outputs.Where(output => kinds.HasFlag(output.Kind))
            .Select(output => new OutputFile(Path.Combine(folder, output.Name), stream => output.Write(stream, result)));

    /// <summary>Replaces all of the chosen outputs, or none of them.</summary>
    /// <returns>The path of each file that was written.</returns>
    /// <exception cref="InputException">The folder or a file in it cannot be written.</exception>
    public static IReadOnlyList<string> Write<TResult>(
        this IEnumerable<Output<TResult>> outputs, string folder, OutputKinds kinds, TResult result)
    {
        var files = outputs.Files(folder, kinds, result).ToList();
        var paths = files.ConvertAll(file => file.Path);

        // Someone may have saved a plant there during the run.
        WriteGuard.CheckResults(paths, inputs: []);
        AtomicFiles.Write(files);
        return paths;
    }
}
