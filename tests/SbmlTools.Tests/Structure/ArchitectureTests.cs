using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SbmlTools.Tests;

/// <summary>Holds the core to the floors in docs/architecture.md.</summary>
public class ArchitectureTests
{
    private const string FrontDoor = "";

    private static readonly Lazy<CoreSource> Source = new(() => new CoreSource());

    private static readonly Dictionary<string, string> FormatFolders = new()
    {
        ["Sbml"] = "Formats/Sbml",
        ["SbmlLayout"] = "Formats/LayoutRender",
        ["CellDesigner"] = "Formats/CellDesigner",
        ["JDesigner"] = "Formats/JDesigner",
        ["Sbgn"] = "Formats/Sbgn",
        ["Inoh"] = "Formats/Inoh",
    };

    private static readonly string[] Tools =
    [
        "Selecting",
        "Arranging",
        "Overlays",
        "Checking",
        "Comparing",
        "Graphs",
        "Pictures",
        "Saving",
    ];

    private static readonly string[] Neutral =
    [
        "Model",
        "Styles",
        "Layouts",
        "Notation",
        "Documents",
        "Scenes",
    ];

    /// <summary>
    /// From the bottom up. A folder may use those of earlier rows, and none of its own row.
    /// </summary>
    private static readonly string[][] Rows =
    [
        // Floor 0
        ["Compatibility"],
        ["Text"],
        ["Diagnostics", "Geometry"],
        ["Xml"],
        ["Maths", "Files"],
        ["Tables"],
        // Floor 1
        ["Model", "Styles"],
        ["Layouts"],
        // Floor 2
        ["Notation", "Documents"],
        ["Markup"],
        // Floor 3
        [.. FormatFolders.Values, "Scenes"],
        ["Formats"],
        // Floor 4
        ["Converting"],
        ["Editing"],
        Tools,
        // Floor 5
        [FrontDoor],
    ];

    [Fact]
    public void The_source_binds_so_that_no_use_is_missed() => Assert.Empty(Source.Value.Errors);

    [Fact]
    public void The_rows_list_exactly_the_folders_that_there_are()
    {
        var folders = Source.Value.Files.Select(file => CoreSource.FolderOf(file.FilePath)).Distinct();

        Assert.Equal(Rows.SelectMany(row => row).Order(), folders.Order());
    }

    [Fact]
    public void A_folder_uses_only_those_below_it() => AssertNone(ReachesUpOrAcross);

    [Fact]
    public void No_tool_uses_a_format_or_its_syntax() => AssertNone(IsToolUsingAFormat);

    [Fact]
    public void A_format_is_named_only_in_its_own_folder() => AssertNone(NamesAnotherFormat);

    [Fact]
    public void A_format_is_not_named_by_a_string_outside_its_folder()
    {
        var naming = Source.Value.Files.Where(file =>
            StringsIn(file).Any(text => IsNameOfAnotherFormat(text, file.FilePath))
        );

        Assert.Empty(naming.Select(file => file.FilePath));
    }

    [Fact]
    public void What_all_formats_share_knows_nothing_of_XML()
    {
        var neutralFiles = Source.Value.Files.Where(file =>
            Neutral.Contains(CoreSource.FolderOf(file.FilePath))
        );

        AssertNone(use => Neutral.Contains(use.Folder) && use.DeclaringFolder is "Markup" or "Xml");
        Assert.Empty(neutralFiles.Where(MentionsSystemXml).Select(file => file.FilePath));
    }

    /// <summary>The source is bound for one target, so code for the other could hide a use.</summary>
    [Fact]
    public void Only_the_lowest_folder_has_code_that_depends_on_the_target()
    {
        var conditional = Source.Value.Files.Where(file =>
            file.GetRoot().ContainsDirective(SyntaxKind.IfDirectiveTrivia)
        );

        Assert.Equal(
            ["Compatibility"],
            conditional.Select(file => CoreSource.FolderOf(file.FilePath)).Distinct()
        );
    }

    [Fact]
    public void An_internal_type_has_the_namespace_of_its_folder()
    {
        var misplaced = Source.Value.Files.Where(file =>
            TypesIn(file).Any(type => IsMisplaced(type, file.FilePath))
        );

        Assert.Empty(misplaced.Select(file => file.FilePath));
    }

    [Theory]
    [InlineData("Model", "SbmlGlyph")]
    [InlineData("Styles", "SbmlLayout")]
    [InlineData("Checking", "SbmlDocument")]
    [InlineData("Comparing", "Overlays.Overlay")]
    [InlineData("Formats/Sbgn", "Formats.LayoutRender.LayoutRenderFormat")]
    public void A_use_from_below_or_from_the_side_is_caught(string folder, string type) =>
        Assert.Contains(UsesOf(folder, $"typeof({type})"), ReachesUpOrAcross);

    [Theory]
    [InlineData("typeof(InohDiagram)")]
    [InlineData("typeof(Markup.SbmlFile)")]
    [InlineData("typeof(Xml.XmlCursor)")]
    public void A_tool_that_uses_a_format_is_caught(string expression) =>
        Assert.Contains(UsesOf("Comparing", expression), IsToolUsingAFormat);

    [Theory]
    [InlineData("Comparing", "DocumentFormat.Inoh")]
    [InlineData("Formats/JDesigner", "DiagramFormat.SbmlLayout")]
    public void A_test_for_a_format_by_name_is_caught(string folder, string expression) =>
        Assert.Contains(UsesOf(folder, expression), NamesAnotherFormat);

    private static List<Use> UsesOf(string folder, string expression)
    {
        var code = $"namespace SbmlTools; class Sample {{ object value = {expression}; }}";
        return Source.Value.UsesOfNewFile($"{folder}/Sample.cs", code);
    }

    private static void AssertNone(Func<Use, bool> breaksRule)
    {
        var breaches = Source.Value.Uses.Where(breaksRule).Select(use => use.ToString()).Distinct().ToList();
        Assert.True(breaches.Count == 0, string.Join("\n", breaches));
    }

    private static int RowOf(string folder) => Array.FindIndex(Rows, row => row.Contains(folder));

    private static bool ReachesUpOrAcross(Use use) =>
        use.Folder != use.DeclaringFolder && RowOf(use.DeclaringFolder) >= RowOf(use.Folder);

    private static bool IsToolUsingAFormat(Use use)
    {
        var isTool = Tools.Contains(use.Folder) || use.Folder is "Converting" or "Editing";
        return isTool
            && (FormatFolders.ContainsValue(use.DeclaringFolder) || use.DeclaringFolder is "Markup" or "Xml");
    }

    private static bool NamesAnotherFormat(Use use)
    {
        var isNameOfFormat =
            use.Symbol is IFieldSymbol
            {
                ContainingType.Name: nameof(DiagramFormat) or nameof(DocumentFormat)
            };
        return isNameOfFormat && use.Folder != FormatFolders[use.Symbol.Name];
    }

    private static IEnumerable<string> StringsIn(SyntaxTree file) =>
        file.GetRoot()
            .DescendantTokens()
            .Where(token => token.IsKind(SyntaxKind.StringLiteralToken))
            .Select(token => token.ValueText);

    private static bool IsNameOfAnotherFormat(string text, string path) =>
        FormatFolders.TryGetValue(text, out var folder) && folder != CoreSource.FolderOf(path);

    private static bool MentionsSystemXml(SyntaxTree file) =>
        file.ToString().Contains("System.Xml", StringComparison.Ordinal);

    private static IEnumerable<BaseTypeDeclarationSyntax> TypesIn(SyntaxTree file) =>
        file.GetRoot()
            .DescendantNodes()
            .OfType<BaseTypeDeclarationSyntax>()
            .Where(type => type.Parent is BaseNamespaceDeclarationSyntax);

    /// <summary>Released public types keep the namespace SbmlTools, wherever their files are.</summary>
    private static bool IsMisplaced(BaseTypeDeclarationSyntax type, string path)
    {
        string[] folders = type.Modifiers.Any(SyntaxKind.PublicKeyword) ? [] : path.Split('/')[..^1];
        var actual = ((BaseNamespaceDeclarationSyntax)type.Parent).Name.ToString();
        return actual != string.Join('.', ["SbmlTools", .. folders]);
    }
}
