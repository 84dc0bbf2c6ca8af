using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SbmlTools.Tests;

/// <summary>A name in one file of the core that stands for something declared in another.</summary>
/// <param name="File">The path of the file with the name, from the core's folder.</param>
/// <param name="DeclaringFile">The path of the file that declares it.</param>
/// <param name="Symbol">What it stands for.</param>
internal sealed record Use(string File, string DeclaringFile, ISymbol Symbol)
{
    public string Folder => CoreSource.FolderOf(File);
    public string DeclaringFolder => CoreSource.FolderOf(DeclaringFile);

    public override string ToString() => $"{File} uses {Symbol.Name} of {DeclaringFile}";
}

/// <summary>
/// The source of the core library, bound by the compiler. The built assembly would not do: public types
/// share one namespace whatever their folder, and constants and enum members leave no trace in it.
/// </summary>
internal sealed class CoreSource
{
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly string Folder = Path.Combine(Root, "src", "SbmlTools.Core");
    private static readonly CSharpParseOptions Language = new(
        LanguageVersion.Latest,
        preprocessorSymbols: ["NET"]
    );

    private readonly CSharpCompilation compilation;

    public CoreSource()
    {
        Files = [.. Directory.GetFiles(Folder, "*.cs", SearchOption.AllDirectories).Select(ParseFile)];
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);
        compilation = CSharpCompilation.Create(
            "Core",
            [.. Files, Parse("", ImplicitUsings)],
            RuntimeAssemblies(),
            options
        );
        Uses = [.. Files.SelectMany(file => UsesIn(file, compilation))];
    }

    public List<SyntaxTree> Files { get; }
    public List<Use> Uses { get; }

    /// <summary>A name that does not bind would hide a use.</summary>
    public IEnumerable<Diagnostic> Errors =>
        compilation
            .GetDiagnostics()
            .Where(finding => finding.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error);

    /// <summary>
    /// A subfolder belongs to its parent, except that each format is a folder of its own. The root is "".
    /// </summary>
    public static string FolderOf(string path)
    {
        var folders = path.Split('/')[..^1];
        var depth = folders is ["Formats", ..] ? 2 : 1;
        return string.Join('/', folders.Take(depth));
    }

    /// <summary>What a file would use if it were added to the core.</summary>
    public List<Use> UsesOfNewFile(string path, string code)
    {
        var file = Parse(path, code);
        return [.. UsesIn(file, compilation.AddSyntaxTrees(file))];
    }

    private static SyntaxTree Parse(string path, string code) =>
        CSharpSyntaxTree.ParseText(code, Language, path);

    private static SyntaxTree ParseFile(string fullPath) =>
        Parse(Path.GetRelativePath(Folder, fullPath).Replace('\\', '/'), File.ReadAllText(fullPath));

    private static IEnumerable<MetadataReference> RuntimeAssemblies()
    {
        var runtimeFolder = Path.GetDirectoryName(typeof(object).Assembly.Location);
        var loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator);
        return loadable
            .Where(path => Path.GetDirectoryName(path) == runtimeFolder)
            .Select(path => MetadataReference.CreateFromFile(path));
    }

    private static IEnumerable<Use> UsesIn(SyntaxTree file, CSharpCompilation compilation)
    {
        var model = compilation.GetSemanticModel(file);
        foreach (var node in file.GetRoot().DescendantNodes())
        {
            // A bare "new(...)" names a type too.
            if (node is not (SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax))
                continue;
            var symbol = model.GetSymbolInfo(node).Symbol;
            var type = symbol as INamedTypeSymbol ?? symbol?.ContainingType;
            if (type is null || type.IsTupleType)
                continue;
            // A partial type is declared in several files.
            foreach (var declaring in type.Locations.Select(location => location.SourceTree))
            {
                if (declaring is not null && declaring != file)
                    yield return new Use(file.FilePath, declaring.FilePath, symbol);
            }
        }
    }
}
