using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SbmlTools.Tests;

/// <summary>The formatter folds C# code, but neither its comments nor any script.</summary>
public class LineLengthTests
{
    private const int LongestLine = 120;

    private static readonly string[] CodeFolders = ["src", "tests", "pester", "build", "examples", ".ci"];
    private static readonly string[] ScriptExtensions =
    [
        ".ps1",
        ".psm1",
        ".psd1",
        ".js",
        ".mjs",
        ".css",
        ".py",
        ".sh",
        ".ps1xml",
        ".csproj",
        ".props",
    ];

    [Fact]
    public void No_line_of_CSharp_is_too_long_but_for_its_strings()
    {
        var files = CodeFiles().Where(path => Path.GetExtension(path) == ".cs").ToList();

        Assert.NotEmpty(files);
        Assert.Empty(files.SelectMany(path => LongLines(path, WithoutStrings(File.ReadAllText(path)))));
    }

    [Fact]
    public void No_line_of_a_script_is_too_long()
    {
        var files = CodeFiles().Where(IsScript).ToList();

        Assert.NotEmpty(files);
        Assert.Empty(files.SelectMany(path => LongLines(path, File.ReadAllText(path))));
    }

    [Fact]
    public void A_long_comment_counts_and_a_long_string_does_not()
    {
        var words = new string('x', LongestLine);
        var code = $"var text = \"{words}\";\n// {words}";

        Assert.Equal(["sample, line 2"], LongLines("sample", WithoutStrings(code)));
    }

    private static IEnumerable<string> CodeFiles()
    {
        var inFolders = CodeFolders.SelectMany(folder =>
            Directory.GetFiles(Path.Combine(Root, folder), "*", SearchOption.AllDirectories)
        );
        return Directory.GetFiles(Root).Concat(inFolders).Where(path => !path.Contains("node_modules"));
    }

    /// <summary>A file without an extension is a script if it names its interpreter.</summary>
    private static bool IsScript(string path)
    {
        var extension = Path.GetExtension(path);
        if (extension.Length == 0)
            return File.ReadAllText(path).StartsWith("#!", StringComparison.Ordinal);
        return ScriptExtensions.Contains(extension);
    }

    private static IEnumerable<string> LongLines(string name, string text) =>
        text.Split('\n')
            .Index()
            .Where(line => line.Item.Length > LongestLine)
            .Select(line => $"{name}, line {line.Index + 1}");

    /// <summary>The code with only the line ends left of each string.</summary>
    private static string WithoutStrings(string code)
    {
        var root = CSharpSyntaxTree.ParseText(code).GetRoot();
        var outermostStrings = root.DescendantNodes(node => !IsString(node)).Where(IsString);
        foreach (var span in outermostStrings.Select(node => node.Span).Reverse())
        {
            var lineEnds = Regex.Replace(code.Substring(span.Start, span.Length), "[^\n]", "");
            code = code[..span.Start] + lineEnds + code[span.End..];
        }
        return code;
    }

    private static bool IsString(SyntaxNode node) =>
        node is InterpolatedStringExpressionSyntax
        || node.Kind() is SyntaxKind.StringLiteralExpression or SyntaxKind.Utf8StringLiteralExpression;
}
