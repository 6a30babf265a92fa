using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using Recombination.Solver;

namespace Recombination.Benchmarks;

/// <summary>The elimination by LAPACK and BLAS calls, as the paper did it, on the system's OpenBLAS. The matrix is passed in place.</summary>
internal sealed unsafe partial class OpenBlas : IDenseKernels
{
    private const string Library = "libopenblas.so.0";
    private const int ColumnMajor = 102, NoTranspose = 111, Transpose = 112, Lower = 122, NonUnit = 131, Unit = 132, Left = 141, Right = 142, Upper = 121;

    // The baseline must have its best kernel, which an OpenBLAS older than the processor may miss. It reads this as it loads.
    static OpenBlas()
    {
        if (OperatingSystem.IsLinux() && Avx2.IsSupported && SetEnvironment("OPENBLAS_CORETYPE", Avx512F.IsSupported ? "SkylakeX" : "Haswell", overwrite: 1) != 0)
        {
            throw new InvalidOperationException("OPENBLAS_CORETYPE could not be set.");
        }
    }

    public static bool IsInstalled => NativeLibrary.TryLoad(Library, out _);

    /// <summary>The version and the kernel that OpenBLAS chose for this processor.</summary>
    public static string Configuration => Marshal.PtrToStringAnsi(GetConfiguration())!;

    /// <summary>C -= A B for square matrices, which takes 2 size^3 operations.</summary>
    public static void Multiply(double[] a, double[] b, double[] c, int size)
    {
        fixed (double* left = a, right = b, result = c)
        {
            Gemm(ColumnMajor, NoTranspose, NoTranspose, size, size, size, -1, left, size, right, size, 1, result, size);
        }
    }

    public void EliminateSymmetric(Span<double> matrix, int stride, int order, int pivots)
    {
        fixed (double* head = matrix)
        {
            double* below = head + pivots;
            Potrf((byte)'L', pivots, head, stride, out int status, 1);
            Check(status);
            Trsm(ColumnMajor, Right, Lower, Transpose, NonUnit, order - pivots, pivots, 1, head, stride, below, stride);
            Syrk(ColumnMajor, Lower, NoTranspose, order - pivots, pivots, -1, below, stride, 1, below + pivots * stride, stride);
        }
    }

    public void EliminateGeneral(Span<double> matrix, int stride, int order, int pivots)
    {
        int* swaps = stackalloc int[pivots];
        fixed (double* head = matrix)
        {
            // Dominance by columns leaves every pivot on the diagonal, so there are no swaps to apply.
            double* below = head + pivots, beside = head + pivots * stride;
            Getrf(pivots, pivots, head, stride, swaps, out int status);
            Check(status);
            Trsm(ColumnMajor, Left, Lower, NoTranspose, Unit, pivots, order - pivots, 1, head, stride, beside, stride);
            Trsm(ColumnMajor, Right, Upper, NoTranspose, NonUnit, order - pivots, pivots, 1, head, stride, below, stride);
            Gemm(ColumnMajor, NoTranspose, NoTranspose, order - pivots, order - pivots, pivots, -1, below, stride, beside, stride, 1, beside + pivots, stride);
        }
    }

    [LibraryImport(Library, EntryPoint = "openblas_set_num_threads")]
    public static partial void SetThreads(int count);

    private static void Check(int status)
    {
        if (status != 0)
        {
            throw new InvalidOperationException($"LAPACK returned {status}.");
        }
    }

    [LibraryImport("libc", EntryPoint = "setenv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SetEnvironment(string name, string value, int overwrite);

    [LibraryImport(Library, EntryPoint = "openblas_get_config")]
    private static partial nint GetConfiguration();

    [LibraryImport(Library, EntryPoint = "dpotrf_")]
    private static partial void Potrf(in byte triangle, in int order, double* a, in int stride, out int status, nint triangleLength);

    [LibraryImport(Library, EntryPoint = "dgetrf_")]
    private static partial void Getrf(in int rows, in int columns, double* a, in int stride, int* swaps, out int status);

    [LibraryImport(Library, EntryPoint = "cblas_dtrsm")]
    private static partial void Trsm(int layout, int side, int triangle, int transpose, int diagonal, int rows, int columns, double alpha, double* a, int strideA, double* b, int strideB);

    [LibraryImport(Library, EntryPoint = "cblas_dsyrk")]
    private static partial void Syrk(int layout, int triangle, int transpose, int order, int depth, double alpha, double* a, int strideA, double beta, double* c, int strideC);

    [LibraryImport(Library, EntryPoint = "cblas_dgemm")]
    private static partial void Gemm(int layout, int transposeA, int transposeB, int rows, int columns, int depth, double alpha, double* a, int strideA, double* b, int strideB, double beta, double* c, int strideC);
}
