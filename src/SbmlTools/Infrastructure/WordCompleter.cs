using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using SbmlTools.Diagnostics;
using SbmlTools.Editing;

namespace SbmlTools.Commands;

/// <summary>Completes the names of diagnostic codes and palettes, for parameters that take other values too.</summary>
public sealed class WordCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) =>
        (parameterName == "Palette" ? Palettes.Names : Enum.GetNames(typeof(DiagnosticCode)))
            .Where(new Patterns([wordToComplete + "*"]).Matches)
            .Select(word => new CompletionResult(word));
}
