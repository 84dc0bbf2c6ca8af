using SbmlTools.Diagnostics;
using SbmlTools.Layouts;
using SbmlTools.Styles;

namespace SbmlTools.Formats.LayoutRender;

/// <summary>Reports the names in a layout's render information that lead nowhere.</summary>
internal sealed class RenderReferences(SbmlLayout layout, DiagnosticLog log)
{
    private HashSet<string?>? idsInLayout;

    public void Check()
    {
        foreach (var information in layout.LocalStyles.Concat(layout.GlobalStyles))
            CheckInformation(information);
    }

    private void CheckInformation(RenderInformation information)
    {
        CheckChain(information);
        var definitions = new StyleDefinitions(layout, information);
        CheckPaint(information.Background, information.Position, definitions);
        foreach (var stop in information.Gradients.Values.SelectMany(gradient => gradient.Stops))
            CheckPaint(stop.Color, information.Position, definitions);
        foreach (var ending in information.LineEndings.Values)
            CheckGroup(ending.Group, information.Position, definitions);
        foreach (var style in information.Styles)
        {
            CheckGroup(style.Group, style.Position, definitions);
            if (WhyUnused(style, information) is { } message)
                log.AddOnce(DiagnosticCode.UnusedStyle, message, style.Position, style.Id);
        }
    }

    /// <summary>Null for a style that may be used.</summary>
    private string? WhyUnused(Style style, RenderInformation information)
    {
        if (style is { Ids.Count: 0, Roles.Count: 0, Types: GlyphTypes.None })
            return $"The style '{style.Id}' names no id, role or type, so it is never used.";
        if (style.Ids.Count == 0 || !layout.LocalStyles.Contains(information))
            return null;

        idsInLayout ??=
        [
            .. layout.Glyphs.Select(glyph => glyph.Id),
            .. layout.Glyphs.Select(glyph => glyph.ModelId),
        ];
        if (style.Ids.Any(idsInLayout.Contains))
            return null;
        return $"The style '{style.Id}' is for '{style.Ids[0]}', which is not in the layout.";
    }

    private void CheckChain(RenderInformation information)
    {
        if (information.Reference is not { } reference)
            return;
        var chain = StyleDefinitions.ChainOf(layout, information);
        if (chain.Count > Limits.Nesting)
            throw Limits.TooDeep(log, information.Position);

        var baseOf = StyleDefinitions.References(layout);
        var subject = $"The render information '{information.Id}'";
        if (baseOf(information) is null)
        {
            var message = $"{subject} builds on '{reference}', which does not exist.";
            log.AddOnce(DiagnosticCode.DanglingReference, message, information.Position, information.Id);
        }
        else if (baseOf(chain[chain.Count - 1]) == information)
        {
            var message = $"{subject} builds on itself through a cycle of references.";
            log.AddOnce(DiagnosticCode.CyclicReference, message, information.Position, information.Id);
        }
    }

    private void CheckGroup(RenderGroup group, SourcePosition position, StyleDefinitions definitions)
    {
        foreach (var shape in group.Descendants())
        {
            CheckPaint(shape.Look.Stroke, position, definitions);
            CheckPaint(shape.Look.Fill, position, definitions);
            CheckHead(shape.Look.StartHead, position, definitions);
            CheckHead(shape.Look.EndHead, position, definitions);
        }
    }

    private void CheckHead(string? id, SourcePosition position, StyleDefinitions definitions)
    {
        if (id is null or Presentation.NoPaint || definitions.FindEnding(id) is not null)
            return;
        var message = $"The line ending '{id}' is not defined and is not drawn.";
        log.AddOnce(DiagnosticCode.UndefinedLineEnding, message, position, id);
    }

    private void CheckPaint(string? paint, SourcePosition position, StyleDefinitions definitions)
    {
        if (paint is null || definitions.FindPaint(paint) is not (null, null))
            return;
        var message =
            $"The colour '{paint}' is not defined; lines in it are black and areas are left unfilled.";
        log.AddOnce(DiagnosticCode.UndefinedColor, message, position, paint);
    }
}
