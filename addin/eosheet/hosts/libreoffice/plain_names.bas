' Plain names, such as PR_Z, where LibreOffice would not match them with the add-in.
'
' LibreOffice 7.4 looks for the functions of an .xlsx among the macros of the Standard library
' alone, which no extension can add to. So a module is lent to that library while LibreOffice
' runs. Later versions need it too, for an .xlsx that 7.4 has saved as .ods.
' This is Basic so that LibreOffice's Python starts only for a workbook that uses eosheet.
Option Explicit

Const LENT = "eosheet_plain_names"

Global eosheetBridge As Object
Global eosheetHeld

Sub eosheetLend
    Dim source As String, plain As Variant
    On Error GoTo failed
    ' With VBA support a reference arrives as a Range, in which a blank is not yet 0.
    source = "' Here only while LibreOffice runs, from the eosheet extension." & Chr(10) _
        & "Option VBASupport 1" & Chr(10)
    For Each plain In Split(Trim(eosheetNames()))
        source = source & "Function " & plain & "(ParamArray arguments())" & Chr(10) _
            & plain & " = eosheetCall(""" & plain & """, arguments)" & Chr(10) _
            & "End Function" & Chr(10)
    Next
    eosheetWithdraw
    GlobalScope.BasicLibraries.getByName("Standard").insertByName(LENT, source)
    If Environ("VIRTUAL_ENV") & Environ("CONDA_PREFIX") <> "" Then eosheetTryPython
failed:
End Sub

' In another project's environment LibreOffice's Python may not load (see activation.py).
' Here that is an error, but when Calc asked for the add-in it would be a crash.
Sub eosheetTryPython
    On Error GoTo failed
    GetProcessServiceManager().createInstance("com.sun.star.loader.Python")
    Exit Sub
failed:
    GetProcessServiceManager().remove("org.eosheet.Functions")
    GetProcessServiceManager().remove("org.eosheet.Bridge")
    GetProcessServiceManager().remove("org.eosheet.Events")
    GetProcessServiceManager().remove("org.eosheet.Commands")
End Sub

Sub eosheetWithdraw
    Dim standard As Object
    On Error GoTo failed
    GlobalScope.BasicLibraries.loadLibrary("Standard")
    standard = GlobalScope.BasicLibraries.getByName("Standard")
    If standard.hasByName(LENT) Then standard.removeByName(LENT)
failed:
End Sub

Function eosheetCall(functionName, arguments)
    ' Basic would otherwise pass the user's keys to Calc in mid-calculation, which crashes it.
    EnableReschedule False
    Dim rows, row, i As Long, j As Long
    On Error GoTo failed ' or else a dialog would wait for ever in a headless run
    If IsNull(eosheetBridge) Then eosheetBridge = CreateUnoService("org.eosheet.Bridge")
    ' Reading a cell may calculate it, and so call this function again. That must be over before
    ' `forward` starts, since Basic cannot enter one UNO method twice.
    ' Never keep a Range in a variable here: the next assignment to it would write to the sheet.
    For i = 0 To UBound(arguments)
        If IsObject(arguments(i)) And Not IsArray(arguments(i)) Then
            arguments(i).CellRange.getDataArray()
        End If
    Next
    rows = eosheetBridge.forward(functionName, arguments)
    row = rows(0)
    If UBound(rows) = 0 And UBound(row) = 0 Then
        eosheetCall = row(0)
        Exit Function
    End If
    Dim table(UBound(rows), UBound(row))
    For i = 0 To UBound(rows)
        row = rows(i)
        For j = 0 To UBound(row)
            table(i, j) = row(j)
        Next
    Next
    eosheetCall = table
    Exit Function
failed:
    Dim noValue(0, 0, 0) ' Calc shows CVErr as text, but three dimensions as #VALUE!
    eosheetCall = noValue
End Function

' Holds an add-in's array on its way to Calc: see component/results.py.
Function eosheetHolder(interfaceName)
    EnableReschedule False
    eosheetHolder = CreateUnoListener("eosheetHolder_", interfaceName)
End Function

Sub eosheetHolder_hold(rows)
    EnableReschedule False
    eosheetHeld = rows
End Sub

Function eosheetHolder_getMaterial()
    EnableReschedule False
    eosheetHolder_getMaterial = eosheetHeld
    eosheetHeld = Empty
End Function

Function eosheetHolder_getIntrospection() ' PyUNO asks for one, and any will do
    EnableReschedule False
    Dim introspection : introspection = CreateUnoService("com.sun.star.beans.Introspection")
    eosheetHolder_getIntrospection = introspection.inspect(introspection)
End Function
