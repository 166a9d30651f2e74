using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using PvcPlan.Reports.Html;

namespace PvcPlan.Tests.Languages;

/// <summary>The keys that the product's source gives to <c>Say</c> in C# and to <c>say</c> in scripts.</summary>
internal static class SaidTexts
{
    public static IReadOnlyList<(string File, string Key)> All { get; } =
    [
        .. from project in Directory.GetDirectories(Repository.Root)
           where Directory.GetFiles(project, "*.csproj").Length > 0
           from file in SourcesIn(project)
           let source = File.ReadAllText(file)
           from key in Path.GetExtension(file) == ".js" ? new ScriptWords([source]).Keys : InCSharp(source)
           select (Path.GetRelativePath(Repository.Root, file), key),
    ];

    public static IEnumerable<string> InCSharp(string source) => !source.Contains("Say(", StringComparison.Ordinal) ? [] :
        from call in CSharpSyntaxTree.ParseText(source).GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
        where call.Expression.GetLastToken().Text == "Say"
        let arguments = call.ArgumentList.Arguments.Select(argument => argument.Expression).ToArray()
        where arguments[0] is InterpolatedStringExpressionSyntax
        let sense = arguments.Length > 1 ? $"|{arguments[1].GetFirstToken().ValueText}" : ""
        select FormatOf((InterpolatedStringExpressionSyntax)arguments[0]) + sense;

    private static IEnumerable<string> SourcesIn(string folder) =>
        Directory.GetFiles(folder).Where(file => Path.GetExtension(file) is ".cs" or ".js")
            .Concat(Directory.GetDirectories(folder).Where(inner => Path.GetFileName(inner) is not ("bin" or "obj")).SelectMany(SourcesIn));

    private static string FormatOf(InterpolatedStringExpressionSyntax text)
    {
        var format = new StringBuilder();
        var holes = 0;
        foreach (var part in text.Contents)
        {
            format.Append(part is InterpolationSyntax hole
                ? $"{{{holes++}{hole.AlignmentClause}{hole.FormatClause}}}"
                : ((InterpolatedStringTextSyntax)part).TextToken.ValueText);
        }

        return format.ToString();
    }
}
