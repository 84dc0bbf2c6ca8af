using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using SbmlTools.Text;

namespace SbmlTools.Commands;

/// <summary>
/// Completes ids and names from the document that the command, or the start of its pipeline, names. It runs
/// nothing that the user typed.
/// </summary>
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
        var documents = FindDocuments(commandName, commandAst, fakeBoundParameters);
        var words = documents
            .SelectMany(document => WordsFor(document, commandName, parameterName))
            .OfType<string>();
        var matching = words.Where(word => word.Length > 0 && typed.Matches(word)).Distinct();
        return [.. matching.Take(MostResults).Select(ToResult)];
    }

    private static CompletionResult ToResult(string word)
    {
        var text = IdPool.IsLegal(word) ? word : $"'{CodeGeneration.EscapeSingleQuotedStringContent(word)}'";
        return new CompletionResult(
            text,
            listItemText: word,
            CompletionResultType.ParameterValue,
            toolTip: word
        );
    }

    private static IEnumerable<string?> WordsFor(SbmlDocument document, string command, string parameter) =>
        parameter switch
        {
            "Layout" => document.Layouts.Select(layout => layout.Id),
            "Id" when HasNoun(command, "Layout") => document.Layouts.Select(layout => layout.Id),
            "Style" => document.Layouts.SelectMany(SbmlStyle.Of).Select(style => style.Id),
            "Database" => document.GetAllAnnotations().Select(reference => reference.Database),
            "Compartment" => IdsAndNames(document.Compartments),
            "Reaction" => IdsAndNames(document.Reactions),
            "Gene" => IdsAndNames(document.Genes).Concat(document.Genes.Select(gene => gene.Label)),
            "Group" => IdsAndNames(document.Groups),
            "Name" => ElementsListedBy(command, document).Select(element => element.Name),
            "Id" or "ModelId" => ElementsListedBy(command, document).Select(element => element.Id),
            _ => IdsAndNames(document.Species),
        };

    private static IEnumerable<SbmlElement> ElementsListedBy(string command, SbmlDocument document) =>
        command switch
        {
            _ when HasNoun(command, "Species") => document.Species,
            _ when HasNoun(command, "Reaction") => document.Reactions,
            _ when HasNoun(command, "Compartment") => document.Compartments,
            _ when HasNoun(command, "Gene") => document.Genes,
            _ when HasNoun(command, "Group") => document.Groups,
            _ when HasNoun(command, "Parameter") => GetSbmlParameterCommand.AllOf(document),
            _ when HasNoun(command, "Rule") => document.Rules,
            _ when HasNoun(command, "Event") => document.Events,
            _ when HasNoun(command, "Transition") => document.Transitions,
            _ => document.Network.Elements,
        };

    private static bool HasNoun(string command, string noun) =>
        command.EndsWith(noun, StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string?> IdsAndNames(IEnumerable<SbmlElement> elements) =>
        elements.Select(element => element.Id).Concat(elements.Select(element => element.Name));

    private static List<SbmlDocument> FindDocuments(string command, CommandAst ast, IDictionary bound)
    {
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        var session = shell.AddScript("$ExecutionContext.SessionState").Invoke<SessionState>()[0];

        List<object?> candidates = [bound["InputObject"]];
        var pathIsOutput = command.StartsWith("Export", StringComparison.OrdinalIgnoreCase);
        if (!pathIsOutput)
            candidates.AddRange([bound["Path"], bound["LiteralPath"]]);

        // The binder gives up on a positional argument that two parameter sets could take, so the words
        // themselves are looked at too.
        var firstCommand = (ast.Parent as PipelineAst)?.PipelineElements[0] ?? ast;
        var nodes = firstCommand.FindAll(_ => true, searchNestedScriptBlocks: false);
        candidates.AddRange(nodes.Select(node => ValueOf(node, session)));
        return [.. candidates.SelectMany(candidate => Open(candidate, session)).Take(MostFiles)];
    }

    /// <summary>Null for anything that would have to be run to get its value.</summary>
    private static object? ValueOf(Ast node, SessionState session) =>
        node switch
        {
            StringConstantExpressionAst text => text.Value,
            VariableExpressionAst variable => session.PSVariable.GetValue(variable.VariablePath.UserPath),
            _ => null,
        };

    /// <summary>Nothing, for a word that turns out to be no document.</summary>
    private static IEnumerable<SbmlDocument> Open(object? candidate, SessionState session)
    {
        var value = (candidate as PSObject)?.BaseObject ?? candidate;
        try
        {
            return value switch
            {
                SbmlDocument document => [document],
                SbmlLayout layout => [SbmlDocument.Of(layout)],
                FileInfo file => SbmlDocument.LoadAll(file.FullName),
                string path => LoadFiles(InputPaths.Expand(session, path)),
                object[] items => items.Take(MostFiles).SelectMany(item => Open(item, session)),
                _ => [],
            };
        }
        catch (SbmlException)
        {
            return [];
        }
    }

    private static List<SbmlDocument> LoadFiles(IEnumerable<string> paths) =>
        [.. paths.Take(MostFiles).SelectMany(path => SbmlDocument.LoadAll(path))];
}
