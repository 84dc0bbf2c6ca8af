using System.Management.Automation;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Get, "SbmlSpecies", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlSpecies))]
public sealed class GetSbmlSpeciesCommand : ElementCommand
{
    [Parameter]
    public SpeciesClass[]? Class { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string[]? Compartment { get; set; }

    [Parameter]
    public SwitchParameter IncludeComponent { get; set; }

    private protected override Action Prepare(CommandInput input)
    {
        var all = IncludeComponent
            ? input.Document.Species.SelectMany(s => s.GetAllComponents().Prepend(s))
            : input.Document.Species;
        var isWantedPlace = RefersTo(Compartment, input.Document);
        return Emit(
            Chosen(all).Where(s => (Class?.Contains(s.Entity.Class) ?? true) && isWantedPlace(s.Compartment))
        );
    }
}
