using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using SbmlTools.Text;
using SbmlTools.Xml;

namespace SbmlTools.Commands;

/// <summary>Completes ids and names from the document that the command, or the start of its pipeline, names. It runs nothing that the user typed.</summary>
public sealed class DocumentCompleter : IArgumentCompleter
{
    private const int MostResults = 500;
    private const int MostFiles = 5;

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        var typed = new Patterns([wordToComplete.Trim('\'', '"') + "*"]);
        return
        [
            .. Documents(commandName, commandAst, fakeBoundParameters)
                .SelectMany(d => Words(d, commandName, parameterName))
                .OfType<string>()
                .Where(word => word.Length > 0 && typed.Matches(word))
                .Distinct()
                .Take(MostResults)
                .Select(word => new CompletionResult(
                    Quoted(word),
                    word,
                    CompletionResultType.ParameterValue,
                    word
                )),
        ];
    }

    private static IEnumerable<string?> Words(SbmlDocument document, string command, string parameter)
    {
        IEnumerable<SbmlElement> listed =
            command.EndsWith("Species", StringComparison.OrdinalIgnoreCase) ? document.Species
            : command.EndsWith("Reaction", StringComparison.OrdinalIgnoreCase) ? document.Reactions
            : command.EndsWith("Compartment", StringComparison.OrdinalIgnoreCase) ? document.Compartments
            : document.Network.Elements;
        return parameter switch
        {
            "Layout" => document.Layouts.Select(l => l.Id),
            "Id" when command.EndsWith("Layout", StringComparison.OrdinalIgnoreCase) =>
                document.Layouts.Select(l => l.Id),
            "Style" => document.Layouts.SelectMany(SbmlStyle.Of).Select(s => s.Id),
            "Database" => document.GetAllAnnotations().Select(a => a.Database),
            "Compartment" => IdsAndNames(document.Compartments),
            "Reaction" => IdsAndNames(document.Reactions),
            "Name" => listed.Select(e => e.Name),
            "Id" or "ModelId" => listed.Select(e => e.Id),
            _ => IdsAndNames(document.Species),
        };
    }

    private static IEnumerable<string?> IdsAndNames(IEnumerable<SbmlElement> elements) =>
        elements.Select(e => e.Id).Concat(elements.Select(e => e.Name));

    private static string Quoted(string word) =>
        IdPool.IsLegal(word) ? word : $"'{CodeGeneration.EscapeSingleQuotedStringContent(word)}'";

    private static IEnumerable<SbmlDocument> Documents(string command, CommandAst ast, IDictionary bound)
    {
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        var session = shell.AddScript("$ExecutionContext.SessionState").Invoke<SessionState>()[0];
        List<object?> given = [bound["InputObject"]];
        if (!command.StartsWith("Export", StringComparison.OrdinalIgnoreCase))
            given.AddRange([bound["Path"], bound["LiteralPath"]]);
        // The binder gives up on a positional argument that two parameter sets could take, so the words themselves are looked at too.
        var first = (ast.Parent as PipelineAst)?.PipelineElements[0] ?? ast;
        given.AddRange(
            first
                .FindAll(_ => true, false)
                .Select(node =>
                    node switch
                    {
                        StringConstantExpressionAst text => text.Value,
                        VariableExpressionAst variable => session.PSVariable.GetValue(
                            variable.VariablePath.UserPath
                        ),
                        _ => null,
                    }
                )
        );
        return [.. given.SelectMany(item => Open(item, session)).Take(MostFiles)];
    }

    private static IEnumerable<SbmlDocument> Open(object? item, SessionState session)
    {
        try
        {
            return ((item as PSObject)?.BaseObject ?? item) switch
            {
                SbmlDocument document => [document],
                SbmlLayout layout => [SbmlDocument.Of(layout)],
                FileInfo file => SbmlDocument.LoadAll(file.FullName),
                string path =>
                [
                    .. InputPaths
                        .Expand(session, path)
                        .Take(MostFiles)
                        .SelectMany(file => SbmlDocument.LoadAll(file)),
                ],
                object[] items => items.Take(MostFiles).SelectMany(inner => Open(inner, session)),
                _ => [],
            };
        }
        catch (SbmlException)
        {
            return [];
        }
    }
}
