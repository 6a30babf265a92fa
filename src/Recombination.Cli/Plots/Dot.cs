using ScottPlot;
using SkiaSharp;

namespace Recombination.Cli;

/// <summary>A filled circle. ScottPlot's own carries a dash effect, of which Skia's SVG writer complains on standard error.</summary>
internal sealed class Dot : IMarker
{
    public void Render(SKCanvas canvas, Paint paint, Pixel center, float size, MarkerStyle markerStyle)
    {
        using var fill = new SKPaint { Color = markerStyle.FillColor.ToSKColor(), IsAntialias = true };
        canvas.DrawCircle(center.X, center.Y, size / 2, fill);
    }
}
