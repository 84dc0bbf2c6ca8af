using System.Management.Automation;
using SbmlTools.Editing;
using SbmlTools.Model;

namespace SbmlTools.Commands;

[Cmdlet(VerbsCommon.Set, "SbmlStyle", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(SbmlDocument))]
public sealed class SetSbmlStyleCommand : ElementCommand
{
    [Parameter]
    public SbmlTheme? Theme { get; set; }

    [Parameter]
    public SpeciesClass[]? Class { get; set; }

    [Parameter]
    public string? Fill { get; set; }

    [Parameter]
    public string? Stroke { get; set; }

    [Parameter]
    [ValidateRange(0.0, 1000.0)]
    public double? StrokeWidth { get; set; }

    [Parameter]
    [ValidateRange(1.0, 1000.0)]
    public double? FontSize { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(DocumentCompleter))]
    public string? Layout { get; set; }

    private protected override bool IsHeavy => true;

    private bool Highlights =>
        Fill is not null || Stroke is not null || StrokeWidth is not null || FontSize is not null;

    private bool Chooses => Id is not null || Name is not null || Class is not null;

    private protected override SubmodelUse SubmodelUse => SubmodelUse.Draw;

    private protected override void CheckParameters()
    {
        var isThemeAlone = Theme is not null && !Highlights && !Chooses;
        var isHighlight = Theme is null && Highlights;
        if (!isThemeAlone && !isHighlight)
        {
            throw new SbmlException(
                SbmlError.InvalidInput,
                null,
                "Give -Theme alone, or one or more of -Fill, -Stroke, -StrokeWidth and -FontSize."
            );
        }
        foreach (var color in new[] { Fill, Stroke }.OfType<string>())
            Palettes.Parse(color);
    }

    private protected override Action Prepare(CommandInput input)
    {
        var document = input.Document;
        var layout = input.ChosenLayout(Layout);
        if (Theme is { } theme)
            return Emit(input, document.ApplyTheme(theme, layout, Cancellation));

        var ids = Chosen(Candidates(document.Network)).Select(element => element.Id).ToList();
        var look = new SbmlHighlight
        {
            Fill = Fill,
            Stroke = Stroke,
            StrokeWidth = StrokeWidth,
            FontSize = FontSize,
        };
        var emit = Emit(input, document.Highlight(ids, look, layout, Cancellation));
        if (ids.Count > 0)
            return emit;

        return () =>
        {
            Warn(document.Origin, "No element matches, so nothing was highlighted.");
            emit();
        };
    }

    /// <summary>
    /// An id or a name may be that of any element. With neither, or with a class, only species are meant.
    /// </summary>
    private IEnumerable<SbmlElement> Candidates(Network model)
    {
        var species = model.Species.Concat(model.Components);
        if (Class is not null)
            return species.Where(one => Class.Contains(one.Entity.Class));
        return Chooses ? model.Elements.Concat(model.Components) : species;
    }
}
