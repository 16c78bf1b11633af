' The one way from a wrapper to Python: plain values go in, real error values come out.
Option Explicit
Option Private Module

Private Const NAME_ERROR As Long = 2029
Private Const VALUE_ERROR As Long = 2015
Private Const LONGEST_IN_VARIANT_ARRAY As Long = 255

Public Function XleCall(ByVal functionName As String, ParamArray given() As Variant) As Variant
    Dim plain() As Variant, place As Long, attempt As Long, answer As Variant, python As Object
    XleCall = CVErr(VALUE_ERROR)
    ReDim plain(0 To UBound(given))
    For place = 0 To UBound(given)
        plain(place) = PlainValue(given(place))
    Next place
    For attempt = 1 To 2 ' the server may have been ended since the last call
        Set python = XleServer()
        If python Is Nothing Then
            XleCall = CVErr(NAME_ERROR)
            Exit Function
        End If
        If Answered(python, functionName, plain, answer) Then
            XleCall = ForCell(answer)
            Exit Function
        End If
        XleForgetServer
    Next attempt
End Function

' No workbook is passed, so xlwings looks for no code in one.
Private Function Answered(ByVal python As Object, ByVal functionName As String, _
        ByVal plain As Variant, ByRef answer As Variant) As Boolean
    On Error GoTo Failed
    answer = python.CallUDF("xlemissions.udfs", functionName, plain)
    Answered = True
Failed:
End Function

Private Function PlainValue(Optional ByRef given As Variant) As Variant
    If IsObject(given) Then
        If given.Areas.Count = 1 Then
            PlainValue = given.Value2 ' Value would round a cell formatted as currency
        Else
            PlainValue = CVErr(VALUE_ERROR) ' Value2 would hold only the first area
        End If
    ElseIf IsMissing(given) Then
        PlainValue = Empty
    Else
        PlainValue = given
    End If
End Function

Private Function ForCell(ByRef answer As Variant) As Variant
    If Not IsArray(answer) Then
        ForCell = answer
    ElseIf HasDimension(answer, 3) Then
        ForCell = WithErrors(answer)
    ElseIf HasLongText(answer) Then
        ForCell = AsStrings(answer)
    Else
        ForCell = answer
    End If
End Function

Private Function HasDimension(ByRef values As Variant, ByVal dimension As Long) As Boolean
    On Error GoTo Failed
    HasDimension = UBound(values, dimension) >= 0
Failed:
End Function

Private Function HasLongText(ByRef values As Variant) As Boolean
    Dim item As Variant
    For Each item In values
        If VarType(item) = vbString Then
            If Len(item) > LONGEST_IN_VARIANT_ARRAY Then HasLongText = True
        End If
    Next item
End Function

' Excel takes long texts only in an array of Strings. Python sends them only with other texts.
Private Function AsStrings(ByRef values As Variant) As Variant
    Dim texts() As String, down As Long, across As Long
    If HasDimension(values, 2) Then
        ReDim texts(0 To UBound(values, 1), 0 To UBound(values, 2))
        For down = 0 To UBound(values, 1)
            For across = 0 To UBound(values, 2)
                texts(down, across) = values(down, across)
            Next across
        Next down
    Else
        ReDim texts(0 To UBound(values))
        For across = 0 To UBound(values)
            texts(across) = values(across)
        Next across
    End If
    AsStrings = texts
End Function

' Each cell is a pair: its value, and its error number or 0.
Private Function WithErrors(ByRef pairs As Variant) As Variant
    Dim grid() As Variant, down As Long, across As Long
    ReDim grid(0 To UBound(pairs, 1), 0 To UBound(pairs, 2))
    For down = 0 To UBound(pairs, 1)
        For across = 0 To UBound(pairs, 2)
            If pairs(down, across, 1) = 0 Then
                grid(down, across) = pairs(down, across, 0)
            Else
                grid(down, across) = CVErr(pairs(down, across, 1))
            End If
        Next across
    Next down
    If UBound(grid, 1) + UBound(grid, 2) = 0 Then WithErrors = grid(0, 0) Else WithErrors = grid
End Function
