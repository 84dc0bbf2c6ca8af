using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using SbmlTools.Diagnostics;
using SbmlTools.Editing;

namespace SbmlTools.Commands;

/// <summary>
/// Completes the names of diagnostic codes and palettes, for parameters that take other values too.
/// </summary>
public sealed class WordCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        var words =
            parameterName == nameof(AddSbmlOverlayCommand.Palette)
                ? Palettes.Names
                : Enum.GetNames(typeof(DiagnosticCode));
        var typed = new Patterns([wordToComplete + "*"]);
        return words.Where(typed.Matches).Select(word => new CompletionResult(word));
    }
}
