; ModuleID = 'tour.c'
source_filename = "tour.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.node = type { i32, %struct.node* }
%struct.pair = type { i64, i32 }
%struct.big = type { i8, [5 x i16], i64 }

@last = internal global %struct.node { i32 7, %struct.node* null }, align 8
@first = dso_local global %struct.node { i32 -5, %struct.node* @last }, align 8
@squares = dso_local global [2 x [3 x i16]] [[3 x i16] [i16 0, i16 1, i16 4], [3 x i16] [i16 9, i16 -16, i16 25]], align 2
@middle = dso_local global i16* bitcast (i8* getelementptr (i8, i8* bitcast ([2 x [3 x i16]]* @squares to i8*), i64 8) to i16*), align 8
@CALLS = dso_local global i32 3, align 4
@calls = dso_local global i32 40, align 4
@.str = private unnamed_addr constant [5 x i8] c"zero\00", align 1
@.str.1 = private unnamed_addr constant [6 x i8] c"o\22n;e\00", align 1
@.str.2 = private unnamed_addr constant [5 x i8] c"\\two\00", align 1
@.str.3 = private unnamed_addr constant [6 x i8] c"three\00", align 1
@.str.4 = private unnamed_addr constant [6 x i8] c"[four\00", align 1
@Calls = dso_local global i32 0, align 4
@operations = dso_local global [3 x i64 (i64, i64)*] [i64 (i64, i64)* @wide, i64 (i64, i64)* @choose, i64 (i64, i64)* @bits], align 16

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @divide(i64 noundef %a, i64 noundef %b) #0 {
entry:
  %a.addr = alloca i64, align 8
  %b.addr = alloca i64, align 8
  store i64 %a, i64* %a.addr, align 8
  store i64 %b, i64* %b.addr, align 8
  %0 = load i64, i64* %b.addr, align 8
  %or = or i64 %0, 2
  store i64 %or, i64* %b.addr, align 8
  %1 = load i64, i64* %a.addr, align 8
  %2 = load i64, i64* %b.addr, align 8
  %div = sdiv i64 %1, %2
  %3 = load i64, i64* %a.addr, align 8
  %4 = load i64, i64* %b.addr, align 8
  %add = add nsw i64 %4, 4
  %or1 = or i64 %add, 2
  %rem = srem i64 %3, %or1
  %add2 = add nsw i64 %div, %rem
  %5 = load i64, i64* %a.addr, align 8
  %6 = load i64, i64* %b.addr, align 8
  %div3 = udiv i64 %5, %6
  %mul = mul i64 %div3, 3
  %add4 = add i64 %add2, %mul
  %7 = load i64, i64* %a.addr, align 8
  %conv = trunc i64 %7 to i32
  %8 = load i64, i64* %b.addr, align 8
  %conv5 = trunc i64 %8 to i32
  %rem6 = urem i32 %conv, %conv5
  %conv7 = zext i32 %rem6 to i64
  %add8 = add i64 %add4, %conv7
  %9 = load i64, i64* %a.addr, align 8
  %conv9 = trunc i64 %9 to i16
  %conv10 = sext i16 %conv9 to i32
  %10 = load i64, i64* %b.addr, align 8
  %conv11 = trunc i64 %10 to i8
  %conv12 = sext i8 %conv11 to i32
  %div13 = sdiv i32 %conv10, %conv12
  %conv14 = sext i32 %div13 to i64
  %add15 = add i64 %add8, %conv14
  ret i64 %add15
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @shift(i64 noundef %a, i64 noundef %b) #0 {
entry:
  %a.addr = alloca i64, align 8
  %b.addr = alloca i64, align 8
  store i64 %a, i64* %a.addr, align 8
  store i64 %b, i64* %b.addr, align 8
  %0 = load i64, i64* %a.addr, align 8
  %1 = load i64, i64* %b.addr, align 8
  %and = and i64 %1, 63
  %shl = shl i64 %0, %and
  %2 = load i64, i64* %a.addr, align 8
  %3 = load i64, i64* %b.addr, align 8
  %and1 = and i64 %3, 31
  %shr = lshr i64 %2, %and1
  %xor = xor i64 %shl, %shr
  %4 = load i64, i64* %a.addr, align 8
  %5 = load i64, i64* %b.addr, align 8
  %and2 = and i64 %5, 15
  %shr3 = ashr i64 %4, %and2
  %xor4 = xor i64 %xor, %shr3
  %6 = load i64, i64* %a.addr, align 8
  %conv = trunc i64 %6 to i32
  %shr5 = ashr i32 %conv, 3
  %conv6 = sext i32 %shr5 to i64
  %xor7 = xor i64 %xor4, %conv6
  ret i64 %xor7
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @compare(i64 noundef %a, i64 noundef %b) #0 {
entry:
  %a.addr = alloca i64, align 8
  %b.addr = alloca i64, align 8
  store i64 %a, i64* %a.addr, align 8
  store i64 %b, i64* %b.addr, align 8
  %0 = load i64, i64* %a.addr, align 8
  %1 = load i64, i64* %b.addr, align 8
  %cmp = icmp slt i64 %0, %1
  %conv = zext i1 %cmp to i32
  %2 = load i64, i64* %a.addr, align 8
  %3 = load i64, i64* %b.addr, align 8
  %cmp1 = icmp ult i64 %2, %3
  %conv2 = zext i1 %cmp1 to i32
  %mul = mul nsw i32 2, %conv2
  %add = add nsw i32 %conv, %mul
  %4 = load i64, i64* %a.addr, align 8
  %conv3 = trunc i64 %4 to i32
  %5 = load i64, i64* %b.addr, align 8
  %conv4 = trunc i64 %5 to i32
  %cmp5 = icmp sge i32 %conv3, %conv4
  %conv6 = zext i1 %cmp5 to i32
  %mul7 = mul nsw i32 4, %conv6
  %add8 = add nsw i32 %add, %mul7
  %6 = load i64, i64* %a.addr, align 8
  %conv9 = trunc i64 %6 to i8
  %conv10 = zext i8 %conv9 to i32
  %7 = load i64, i64* %b.addr, align 8
  %conv11 = trunc i64 %7 to i8
  %conv12 = zext i8 %conv11 to i32
  %cmp13 = icmp sgt i32 %conv10, %conv12
  %conv14 = zext i1 %cmp13 to i32
  %mul15 = mul nsw i32 8, %conv14
  %add16 = add nsw i32 %add8, %mul15
  %8 = load i64, i64* %a.addr, align 8
  %9 = load i64, i64* %b.addr, align 8
  %cmp17 = icmp ne i64 %8, %9
  %conv18 = zext i1 %cmp17 to i32
  %mul19 = mul nsw i32 16, %conv18
  %add20 = add nsw i32 %add16, %mul19
  %10 = load i64, i64* %a.addr, align 8
  %conv21 = trunc i64 %10 to i16
  %conv22 = sext i16 %conv21 to i32
  %cmp23 = icmp sle i32 %conv22, -2
  %conv24 = zext i1 %cmp23 to i32
  %mul25 = mul nsw i32 32, %conv24
  %add26 = add nsw i32 %add20, %mul25
  %11 = load i64, i64* %a.addr, align 8
  %12 = load i64, i64* %b.addr, align 8
  %cmp27 = icmp sgt i64 %11, %12
  %13 = zext i1 %cmp27 to i64
  %cond = select i1 %cmp27, i32 64, i32 128
  %add29 = add nsw i32 %add26, %cond
  %conv30 = sext i32 %add29 to i64
  ret i64 %conv30
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @bits(i64 noundef %a, i64 noundef %b) #0 {
entry:
  %a.addr = alloca i64, align 8
  %b.addr = alloca i64, align 8
  store i64 %a, i64* %a.addr, align 8
  store i64 %b, i64* %b.addr, align 8
  %0 = load i64, i64* %a.addr, align 8
  %1 = call i64 @llvm.ctpop.i64(i64 %0)
  %cast = trunc i64 %1 to i32
  %2 = load i64, i64* %a.addr, align 8
  %or = or i64 %2, 1
  %3 = call i64 @llvm.ctlz.i64(i64 %or, i1 true)
  %cast1 = trunc i64 %3 to i32
  %mul = mul nsw i32 100, %cast1
  %add = add nsw i32 %cast, %mul
  %4 = load i64, i64* %b.addr, align 8
  %or2 = or i64 %4, 256
  %conv = trunc i64 %or2 to i32
  %5 = call i32 @llvm.cttz.i32(i32 %conv, i1 true)
  %mul3 = mul nsw i32 10000, %5
  %add4 = add nsw i32 %add, %mul3
  %6 = load i64, i64* %a.addr, align 8
  %conv5 = trunc i64 %6 to i32
  %7 = call i32 @llvm.bswap.i32(i32 %conv5)
  %add6 = add i32 %add4, %7
  %conv7 = zext i32 %add6 to i64
  %8 = load i64, i64* %a.addr, align 8
  %9 = load i64, i64* %b.addr, align 8
  %10 = call i64 @llvm.fshl.i64(i64 %8, i64 %8, i64 %9)
  %add8 = add i64 %conv7, %10
  %11 = load i64, i64* %b.addr, align 8
  %conv9 = trunc i64 %11 to i16
  %12 = load i64, i64* %a.addr, align 8
  %conv10 = trunc i64 %12 to i16
  %13 = call i16 @llvm.fshr.i16(i16 %conv9, i16 %conv9, i16 %conv10)
  %conv11 = zext i16 %13 to i64
  %add12 = add i64 %add8, %conv11
  %14 = load i64, i64* %a.addr, align 8
  %conv13 = trunc i64 %14 to i8
  %15 = call i8 @llvm.bitreverse.i8(i8 %conv13)
  %conv14 = zext i8 %15 to i64
  %add15 = add i64 %add12, %conv14
  %16 = load i64, i64* %a.addr, align 8
  %conv16 = trunc i64 %16 to i32
  %conv17 = sext i32 %conv16 to i64
  %neg = sub nsw i64 0, %conv17
  %abscond = icmp slt i64 %conv17, 0
  %abs = select i1 %abscond, i64 %neg, i64 %conv17
  %add18 = add i64 %add15, %abs
  ret i64 %add18
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.ctpop.i64(i64) #1

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.ctlz.i64(i64, i1 immarg) #1

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.cttz.i32(i32, i1 immarg) #1

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i32 @llvm.bswap.i32(i32) #1

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i64 @llvm.fshl.i64(i64, i64, i64) #1

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i16 @llvm.fshr.i16(i16, i16, i16) #1

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare i8 @llvm.bitreverse.i8(i8) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @overflow(i64 noundef %a, i64 noundef %b) #0 {
entry:
  %a.addr = alloca i64, align 8
  %b.addr = alloca i64, align 8
  %s = alloca i64, align 8
  %u = alloca i64, align 8
  %d = alloca i32, align 4
  %flags = alloca i64, align 8
  store i64 %a, i64* %a.addr, align 8
  store i64 %b, i64* %b.addr, align 8
  %0 = load i64, i64* %a.addr, align 8
  %1 = load i64, i64* %b.addr, align 8
  %2 = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %0, i64 %1)
  %3 = extractvalue { i64, i1 } %2, 1
  %4 = extractvalue { i64, i1 } %2, 0
  store i64 %4, i64* %s, align 8
  %conv = zext i1 %3 to i32
  %5 = load i64, i64* %a.addr, align 8
  %6 = load i64, i64* %b.addr, align 8
  %7 = call { i64, i1 } @llvm.uadd.with.overflow.i64(i64 %5, i64 %6)
  %8 = extractvalue { i64, i1 } %7, 1
  %9 = extractvalue { i64, i1 } %7, 0
  store i64 %9, i64* %u, align 8
  %conv1 = zext i1 %8 to i32
  %mul = mul nsw i32 2, %conv1
  %add = add nsw i32 %conv, %mul
  %10 = load i64, i64* %a.addr, align 8
  %conv2 = trunc i64 %10 to i32
  %11 = load i64, i64* %b.addr, align 8
  %conv3 = trunc i64 %11 to i32
  %12 = call { i32, i1 } @llvm.ssub.with.overflow.i32(i32 %conv2, i32 %conv3)
  %13 = extractvalue { i32, i1 } %12, 1
  %14 = extractvalue { i32, i1 } %12, 0
  store i32 %14, i32* %d, align 4
  %conv4 = zext i1 %13 to i32
  %mul5 = mul nsw i32 4, %conv4
  %add6 = add nsw i32 %add, %mul5
  %conv7 = sext i32 %add6 to i64
  store i64 %conv7, i64* %flags, align 8
  %15 = load i64, i64* %flags, align 8
  %16 = load i64, i64* %s, align 8
  %17 = load i64, i64* %u, align 8
  %xor = xor i64 %16, %17
  %18 = load i32, i32* %d, align 4
  %conv8 = sext i32 %18 to i64
  %xor9 = xor i64 %xor, %conv8
  %mul10 = mul i64 8, %xor9
  %add11 = add i64 %15, %mul10
  %19 = load i64, i64* %a.addr, align 8
  %conv12 = trunc i64 %19 to i32
  %20 = load i64, i64* %b.addr, align 8
  %conv13 = trunc i64 %20 to i32
  %cmp = icmp ugt i32 %conv12, %conv13
  br i1 %cmp, label %cond.true, label %cond.false

cond.true:                                        ; preds = %entry
  %21 = load i64, i64* %a.addr, align 8
  %conv15 = trunc i64 %21 to i32
  %22 = load i64, i64* %b.addr, align 8
  %conv16 = trunc i64 %22 to i32
  %sub = sub i32 %conv15, %conv16
  br label %cond.end

cond.false:                                       ; preds = %entry
  br label %cond.end

cond.end:                                         ; preds = %cond.false, %cond.true
  %cond = phi i32 [ %sub, %cond.true ], [ 0, %cond.false ]
  %conv17 = zext i32 %cond to i64
  %add18 = add i64 %add11, %conv17
  ret i64 %add18
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare { i64, i1 } @llvm.smul.with.overflow.i64(i64, i64) #1

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare { i64, i1 } @llvm.uadd.with.overflow.i64(i64, i64) #1

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare { i32, i1 } @llvm.ssub.with.overflow.i32(i32, i32) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @wide(i64 noundef %a, i64 noundef %b) #0 {
entry:
  %a.addr = alloca i64, align 8
  %b.addr = alloca i64, align 8
  store i64 %a, i64* %a.addr, align 8
  store i64 %b, i64* %b.addr, align 8
  %0 = load i64, i64* %a.addr, align 8
  %conv = zext i64 %0 to i128
  %1 = load i64, i64* %b.addr, align 8
  %conv1 = zext i64 %1 to i128
  %mul = mul i128 %conv, %conv1
  %shr = lshr i128 %mul, 64
  %conv2 = trunc i128 %shr to i64
  ret i64 %conv2
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @swap(i64 noundef %a, i64 noundef %b, i32 noundef %n) #0 {
entry:
  %a.addr = alloca i64, align 8
  %b.addr = alloca i64, align 8
  %n.addr = alloca i32, align 4
  %t = alloca i64, align 8
  store i64 %a, i64* %a.addr, align 8
  store i64 %b, i64* %b.addr, align 8
  store i32 %n, i32* %n.addr, align 4
  br label %while.cond

while.cond:                                       ; preds = %while.body, %entry
  %0 = load i32, i32* %n.addr, align 4
  %dec = add i32 %0, -1
  store i32 %dec, i32* %n.addr, align 4
  %tobool = icmp ne i32 %0, 0
  br i1 %tobool, label %while.body, label %while.end

while.body:                                       ; preds = %while.cond
  %1 = load i64, i64* %a.addr, align 8
  store i64 %1, i64* %t, align 8
  %2 = load i64, i64* %b.addr, align 8
  store i64 %2, i64* %a.addr, align 8
  %3 = load i64, i64* %t, align 8
  store i64 %3, i64* %b.addr, align 8
  br label %while.cond, !llvm.loop !5

while.end:                                        ; preds = %while.cond
  %4 = load i64, i64* %a.addr, align 8
  %5 = load i64, i64* %b.addr, align 8
  %mul = mul i64 2, %5
  %sub = sub i64 %4, %mul
  ret i64 %sub
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @choose(i64 noundef %a, i64 noundef %b) #0 {
entry:
  %retval = alloca i64, align 8
  %a.addr = alloca i64, align 8
  %b.addr = alloca i64, align 8
  store i64 %a, i64* %a.addr, align 8
  store i64 %b, i64* %b.addr, align 8
  %0 = load i64, i64* %a.addr, align 8
  %rem = urem i64 %0, 7
  %conv = trunc i64 %rem to i32
  %sub = sub nsw i32 %conv, 2
  switch i32 %sub, label %sw.default [
    i32 -2, label %sw.bb
    i32 0, label %sw.bb1
    i32 1, label %sw.bb2
    i32 4, label %sw.bb3
  ]

sw.bb:                                            ; preds = %entry
  %1 = load i64, i64* %b.addr, align 8
  %add = add i64 %1, 1
  store i64 %add, i64* %retval, align 8
  br label %return

sw.bb1:                                           ; preds = %entry
  %2 = load i64, i64* %b.addr, align 8
  %mul = mul i64 %2, 3
  store i64 %mul, i64* %b.addr, align 8
  br label %sw.bb2

sw.bb2:                                           ; preds = %entry, %sw.bb1
  %3 = load i64, i64* %b.addr, align 8
  %4 = load i64, i64* %a.addr, align 8
  %xor = xor i64 %3, %4
  store i64 %xor, i64* %retval, align 8
  br label %return

sw.bb3:                                           ; preds = %entry
  %5 = load i64, i64* %a.addr, align 8
  %6 = load i64, i64* %b.addr, align 8
  %call = call i64 @wide(i64 noundef %5, i64 noundef %6)
  store i64 %call, i64* %retval, align 8
  br label %return

sw.default:                                       ; preds = %entry
  store i64 9, i64* %retval, align 8
  br label %return

return:                                           ; preds = %sw.default, %sw.bb3, %sw.bb2, %sw.bb
  %7 = load i64, i64* %retval, align 8
  ret i64 %7
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i8* @name(i32 noundef %a) #0 {
entry:
  %retval = alloca i8*, align 8
  %a.addr = alloca i32, align 4
  store i32 %a, i32* %a.addr, align 4
  %0 = load i32, i32* %a.addr, align 4
  %rem = urem i32 %0, 5
  switch i32 %rem, label %sw.epilog [
    i32 0, label %sw.bb
    i32 1, label %sw.bb1
    i32 2, label %sw.bb2
    i32 3, label %sw.bb3
  ]

sw.bb:                                            ; preds = %entry
  store i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0), i8** %retval, align 8
  br label %return

sw.bb1:                                           ; preds = %entry
  store i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str.1, i64 0, i64 0), i8** %retval, align 8
  br label %return

sw.bb2:                                           ; preds = %entry
  store i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str.2, i64 0, i64 0), i8** %retval, align 8
  br label %return

sw.bb3:                                           ; preds = %entry
  store i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str.3, i64 0, i64 0), i8** %retval, align 8
  br label %return

sw.epilog:                                        ; preds = %entry
  store i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str.4, i64 0, i64 0), i8** %retval, align 8
  br label %return

return:                                           ; preds = %sw.epilog, %sw.bb3, %sw.bb2, %sw.bb1, %sw.bb
  %1 = load i8*, i8** %retval, align 8
  ret i8* %1
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @hash(i8* noundef %text) #0 {
entry:
  %text.addr = alloca i8*, align 8
  %h = alloca i64, align 8
  store i8* %text, i8** %text.addr, align 8
  store i64 5381, i64* %h, align 8
  br label %while.cond

while.cond:                                       ; preds = %while.body, %entry
  %0 = load i8*, i8** %text.addr, align 8
  %1 = load i8, i8* %0, align 1
  %tobool = icmp ne i8 %1, 0
  br i1 %tobool, label %while.body, label %while.end

while.body:                                       ; preds = %while.cond
  %2 = load i64, i64* %h, align 8
  %mul = mul i64 %2, 33
  %3 = load i8*, i8** %text.addr, align 8
  %incdec.ptr = getelementptr inbounds i8, i8* %3, i32 1
  store i8* %incdec.ptr, i8** %text.addr, align 8
  %4 = load i8, i8* %3, align 1
  %conv = sext i8 %4 to i64
  %add = add i64 %mul, %conv
  store i64 %add, i64* %h, align 8
  br label %while.cond, !llvm.loop !7

while.end:                                        ; preds = %while.cond
  %5 = load i64, i64* %h, align 8
  ret i64 %5
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @fib(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, i32* %n.addr, align 4
  %0 = load i32, i32* @Calls, align 4
  %inc = add nsw i32 %0, 1
  store i32 %inc, i32* @Calls, align 4
  %1 = load i32, i32* %n.addr, align 4
  %cmp = icmp ult i32 %1, 2
  br i1 %cmp, label %cond.true, label %cond.false

cond.true:                                        ; preds = %entry
  %2 = load i32, i32* %n.addr, align 4
  %conv = zext i32 %2 to i64
  br label %cond.end

cond.false:                                       ; preds = %entry
  %3 = load i32, i32* %n.addr, align 4
  %sub = sub i32 %3, 1
  %call = call i64 @fib(i32 noundef %sub)
  %4 = load i32, i32* %n.addr, align 4
  %sub1 = sub i32 %4, 2
  %call2 = call i64 @fib(i32 noundef %sub1)
  %add = add i64 %call, %call2
  br label %cond.end

cond.end:                                         ; preds = %cond.false, %cond.true
  %cond = phi i64 [ %conv, %cond.true ], [ %add, %cond.false ]
  ret i64 %cond
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @even(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, i32* %n.addr, align 4
  %0 = load i32, i32* %n.addr, align 4
  %tobool = icmp ne i32 %0, 0
  br i1 %tobool, label %cond.true, label %cond.false

cond.true:                                        ; preds = %entry
  %1 = load i32, i32* %n.addr, align 4
  %sub = sub i32 %1, 1
  %call = call i32 @odd(i32 noundef %sub)
  br label %cond.end

cond.false:                                       ; preds = %entry
  br label %cond.end

cond.end:                                         ; preds = %cond.false, %cond.true
  %cond = phi i32 [ %call, %cond.true ], [ 1, %cond.false ]
  ret i32 %cond
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @odd(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, i32* %n.addr, align 4
  %0 = load i32, i32* %n.addr, align 4
  %tobool = icmp ne i32 %0, 0
  br i1 %tobool, label %cond.true, label %cond.false

cond.true:                                        ; preds = %entry
  %1 = load i32, i32* %n.addr, align 4
  %sub = sub i32 %1, 1
  %call = call i32 @even(i32 noundef %sub)
  br label %cond.end

cond.false:                                       ; preds = %entry
  br label %cond.end

cond.end:                                         ; preds = %cond.false, %cond.true
  %cond = phi i32 [ %call, %cond.true ], [ 0, %cond.false ]
  ret i32 %cond
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local { i64, i32 } @split(i64 noundef %a) #0 {
entry:
  %retval = alloca %struct.pair, align 8
  %a.addr = alloca i64, align 8
  store i64 %a, i64* %a.addr, align 8
  %first = getelementptr inbounds %struct.pair, %struct.pair* %retval, i32 0, i32 0
  %0 = load i64, i64* %a.addr, align 8
  %shr = ashr i64 %0, 8
  store i64 %shr, i64* %first, align 8
  %second = getelementptr inbounds %struct.pair, %struct.pair* %retval, i32 0, i32 1
  %1 = load i64, i64* %a.addr, align 8
  %conv = trunc i64 %1 to i8
  %conv1 = sext i8 %conv to i32
  store i32 %conv1, i32* %second, align 8
  %2 = bitcast %struct.pair* %retval to { i64, i32 }*
  %3 = load { i64, i32 }, { i64, i32 }* %2, align 8
  ret { i64, i32 } %3
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @spoil(%struct.big* noundef byval(%struct.big) align 8 %copy) #0 {
entry:
  %items = getelementptr inbounds %struct.big, %struct.big* %copy, i32 0, i32 1
  %arrayidx = getelementptr inbounds [5 x i16], [5 x i16]* %items, i64 0, i64 2
  store i16 1, i16* %arrayidx, align 2
  %items1 = getelementptr inbounds %struct.big, %struct.big* %copy, i32 0, i32 1
  %arrayidx2 = getelementptr inbounds [5 x i16], [5 x i16]* %items1, i64 0, i64 2
  %0 = load i16, i16* %arrayidx2, align 2
  %conv = sext i16 %0 to i32
  %items3 = getelementptr inbounds %struct.big, %struct.big* %copy, i32 0, i32 1
  %arrayidx4 = getelementptr inbounds [5 x i16], [5 x i16]* %items3, i64 0, i64 4
  %1 = load i16, i16* %arrayidx4, align 2
  %conv5 = sext i16 %1 to i32
  %add = add nsw i32 %conv, %conv5
  %conv6 = sext i32 %add to i64
  %total = getelementptr inbounds %struct.big, %struct.big* %copy, i32 0, i32 2
  %2 = load i64, i64* %total, align 8
  %add7 = add nsw i64 %conv6, %2
  %tag = getelementptr inbounds %struct.big, %struct.big* %copy, i32 0, i32 0
  %3 = load i8, i8* %tag, align 8
  %conv8 = sext i8 %3 to i64
  %add9 = add nsw i64 %add7, %conv8
  ret i64 %add9
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @sort(i32* noundef %items, i32 noundef %count) #0 {
entry:
  %items.addr = alloca i32*, align 8
  %count.addr = alloca i32, align 4
  %i = alloca i32, align 4
  %j = alloca i32, align 4
  %t = alloca i32, align 4
  store i32* %items, i32** %items.addr, align 8
  store i32 %count, i32* %count.addr, align 4
  store i32 1, i32* %i, align 4
  br label %for.cond

for.cond:                                         ; preds = %for.inc17, %entry
  %0 = load i32, i32* %i, align 4
  %1 = load i32, i32* %count.addr, align 4
  %cmp = icmp slt i32 %0, %1
  br i1 %cmp, label %for.body, label %for.end18

for.body:                                         ; preds = %for.cond
  %2 = load i32, i32* %i, align 4
  store i32 %2, i32* %j, align 4
  br label %for.cond1

for.cond1:                                        ; preds = %for.inc, %for.body
  %3 = load i32, i32* %j, align 4
  %cmp2 = icmp sgt i32 %3, 0
  br i1 %cmp2, label %land.rhs, label %land.end

land.rhs:                                         ; preds = %for.cond1
  %4 = load i32*, i32** %items.addr, align 8
  %5 = load i32, i32* %j, align 4
  %sub = sub nsw i32 %5, 1
  %idxprom = sext i32 %sub to i64
  %arrayidx = getelementptr inbounds i32, i32* %4, i64 %idxprom
  %6 = load i32, i32* %arrayidx, align 4
  %7 = load i32*, i32** %items.addr, align 8
  %8 = load i32, i32* %j, align 4
  %idxprom3 = sext i32 %8 to i64
  %arrayidx4 = getelementptr inbounds i32, i32* %7, i64 %idxprom3
  %9 = load i32, i32* %arrayidx4, align 4
  %cmp5 = icmp sgt i32 %6, %9
  br label %land.end

land.end:                                         ; preds = %land.rhs, %for.cond1
  %10 = phi i1 [ false, %for.cond1 ], [ %cmp5, %land.rhs ]
  br i1 %10, label %for.body6, label %for.end

for.body6:                                        ; preds = %land.end
  %11 = load i32*, i32** %items.addr, align 8
  %12 = load i32, i32* %j, align 4
  %idxprom7 = sext i32 %12 to i64
  %arrayidx8 = getelementptr inbounds i32, i32* %11, i64 %idxprom7
  %13 = load i32, i32* %arrayidx8, align 4
  store i32 %13, i32* %t, align 4
  %14 = load i32*, i32** %items.addr, align 8
  %15 = load i32, i32* %j, align 4
  %sub9 = sub nsw i32 %15, 1
  %idxprom10 = sext i32 %sub9 to i64
  %arrayidx11 = getelementptr inbounds i32, i32* %14, i64 %idxprom10
  %16 = load i32, i32* %arrayidx11, align 4
  %17 = load i32*, i32** %items.addr, align 8
  %18 = load i32, i32* %j, align 4
  %idxprom12 = sext i32 %18 to i64
  %arrayidx13 = getelementptr inbounds i32, i32* %17, i64 %idxprom12
  store i32 %16, i32* %arrayidx13, align 4
  %19 = load i32, i32* %t, align 4
  %20 = load i32*, i32** %items.addr, align 8
  %21 = load i32, i32* %j, align 4
  %sub14 = sub nsw i32 %21, 1
  %idxprom15 = sext i32 %sub14 to i64
  %arrayidx16 = getelementptr inbounds i32, i32* %20, i64 %idxprom15
  store i32 %19, i32* %arrayidx16, align 4
  br label %for.inc

for.inc:                                          ; preds = %for.body6
  %22 = load i32, i32* %j, align 4
  %dec = add nsw i32 %22, -1
  store i32 %dec, i32* %j, align 4
  br label %for.cond1, !llvm.loop !8

for.end:                                          ; preds = %land.end
  br label %for.inc17

for.inc17:                                        ; preds = %for.end
  %23 = load i32, i32* %i, align 4
  %inc = add nsw i32 %23, 1
  store i32 %inc, i32* %i, align 4
  br label %for.cond, !llvm.loop !9

for.end18:                                        ; preds = %for.cond
  ret void
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i64 @sorted(i64 noundef %a, i32 noundef %count) #0 {
entry:
  %a.addr = alloca i64, align 8
  %count.addr = alloca i32, align 4
  %saved_stack = alloca i8*, align 8
  %__vla_expr0 = alloca i64, align 8
  %i = alloca i32, align 4
  store i64 %a, i64* %a.addr, align 8
  store i32 %count, i32* %count.addr, align 4
  %0 = load i32, i32* %count.addr, align 4
  %1 = zext i32 %0 to i64
  %2 = call i8* @llvm.stacksave()
  store i8* %2, i8** %saved_stack, align 8
  %vla = alloca i32, i64 %1, align 16
  store i64 %1, i64* %__vla_expr0, align 8
  store i32 0, i32* %i, align 4
  br label %for.cond

for.cond:                                         ; preds = %for.inc, %entry
  %3 = load i32, i32* %i, align 4
  %4 = load i32, i32* %count.addr, align 4
  %cmp = icmp slt i32 %3, %4
  br i1 %cmp, label %for.body, label %for.end

for.body:                                         ; preds = %for.cond
  %5 = load i64, i64* %a.addr, align 8
  %mul = mul i64 %5, 6364136223846793005
  %add = add i64 %mul, 1
  store i64 %add, i64* %a.addr, align 8
  %conv = trunc i64 %add to i32
  %6 = load i32, i32* %i, align 4
  %idxprom = sext i32 %6 to i64
  %arrayidx = getelementptr inbounds i32, i32* %vla, i64 %idxprom
  store i32 %conv, i32* %arrayidx, align 4
  br label %for.inc

for.inc:                                          ; preds = %for.body
  %7 = load i32, i32* %i, align 4
  %inc = add nsw i32 %7, 1
  store i32 %inc, i32* %i, align 4
  br label %for.cond, !llvm.loop !10

for.end:                                          ; preds = %for.cond
  %8 = load i32, i32* %count.addr, align 4
  call void @sort(i32* noundef %vla, i32 noundef %8)
  %add.ptr = getelementptr inbounds i32, i32* %vla, i64 1
  %9 = bitcast i32* %add.ptr to i8*
  %10 = bitcast i32* %vla to i8*
  call void @llvm.memmove.p0i8.p0i8.i64(i8* align 4 %9, i8* align 16 %10, i64 8, i1 false)
  %arrayidx1 = getelementptr inbounds i32, i32* %vla, i64 0
  %11 = load i32, i32* %arrayidx1, align 16
  %conv2 = sext i32 %11 to i64
  %arrayidx3 = getelementptr inbounds i32, i32* %vla, i64 2
  %12 = load i32, i32* %arrayidx3, align 8
  %conv4 = sext i32 %12 to i64
  %mul5 = mul nsw i64 3, %conv4
  %add6 = add nsw i64 %conv2, %mul5
  %13 = load i32, i32* %count.addr, align 4
  %sub = sub nsw i32 %13, 1
  %idxprom7 = sext i32 %sub to i64
  %arrayidx8 = getelementptr inbounds i32, i32* %vla, i64 %idxprom7
  %14 = load i32, i32* %arrayidx8, align 4
  %conv9 = sext i32 %14 to i64
  %mul10 = mul nsw i64 5, %conv9
  %add11 = add nsw i64 %add6, %mul10
  %15 = load i8*, i8** %saved_stack, align 8
  call void @llvm.stackrestore(i8* %15)
  ret i64 %add11
}

; Function Attrs: nofree nosync nounwind willreturn
declare i8* @llvm.stacksave() #2

; Function Attrs: argmemonly nofree nounwind willreturn
declare void @llvm.memmove.p0i8.p0i8.i64(i8* nocapture writeonly, i8* nocapture readonly, i64, i1 immarg) #3

; Function Attrs: nofree nosync nounwind willreturn
declare void @llvm.stackrestore(i8*) #2

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @tour(i64* noundef %out, i64 noundef %a, i64 noundef %b) #0 {
entry:
  %out.addr = alloca i64*, align 8
  %a.addr = alloca i64, align 8
  %b.addr = alloca i64, align 8
  %big = alloca %struct.big, align 8
  %pair = alloca %struct.pair, align 8
  %i = alloca i32, align 4
  %i21 = alloca i32, align 4
  store i64* %out, i64** %out.addr, align 8
  store i64 %a, i64* %a.addr, align 8
  store i64 %b, i64* %b.addr, align 8
  %0 = bitcast %struct.big* %big to i8*
  call void @llvm.memset.p0i8.i64(i8* align 8 %0, i8 0, i64 24, i1 false)
  %1 = load i64, i64* %a.addr, align 8
  %conv = trunc i64 %1 to i16
  %items = getelementptr inbounds %struct.big, %struct.big* %big, i32 0, i32 1
  %arrayidx = getelementptr inbounds [5 x i16], [5 x i16]* %items, i64 0, i64 4
  store i16 %conv, i16* %arrayidx, align 2
  %2 = load i64, i64* %b.addr, align 8
  %and = and i64 %2, 65535
  %total = getelementptr inbounds %struct.big, %struct.big* %big, i32 0, i32 2
  store i64 %and, i64* %total, align 8
  %tag = getelementptr inbounds %struct.big, %struct.big* %big, i32 0, i32 0
  store i8 -3, i8* %tag, align 8
  %3 = load i64, i64* %a.addr, align 8
  %call = call { i64, i32 } @split(i64 noundef %3)
  %4 = bitcast %struct.pair* %pair to { i64, i32 }*
  %5 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %4, i32 0, i32 0
  %6 = extractvalue { i64, i32 } %call, 0
  store i64 %6, i64* %5, align 8
  %7 = getelementptr inbounds { i64, i32 }, { i64, i32 }* %4, i32 0, i32 1
  %8 = extractvalue { i64, i32 } %call, 1
  store i32 %8, i32* %7, align 8
  %9 = load i64, i64* %a.addr, align 8
  %10 = load i64, i64* %b.addr, align 8
  %call1 = call i64 @divide(i64 noundef %9, i64 noundef %10)
  %11 = load i64*, i64** %out.addr, align 8
  %incdec.ptr = getelementptr inbounds i64, i64* %11, i32 1
  store i64* %incdec.ptr, i64** %out.addr, align 8
  store i64 %call1, i64* %11, align 8
  %12 = load i64, i64* %a.addr, align 8
  %13 = load i64, i64* %b.addr, align 8
  %call2 = call i64 @shift(i64 noundef %12, i64 noundef %13)
  %14 = load i64*, i64** %out.addr, align 8
  %incdec.ptr3 = getelementptr inbounds i64, i64* %14, i32 1
  store i64* %incdec.ptr3, i64** %out.addr, align 8
  store i64 %call2, i64* %14, align 8
  %15 = load i64, i64* %a.addr, align 8
  %16 = load i64, i64* %b.addr, align 8
  %call4 = call i64 @compare(i64 noundef %15, i64 noundef %16)
  %17 = load i64*, i64** %out.addr, align 8
  %incdec.ptr5 = getelementptr inbounds i64, i64* %17, i32 1
  store i64* %incdec.ptr5, i64** %out.addr, align 8
  store i64 %call4, i64* %17, align 8
  %18 = load i64, i64* %a.addr, align 8
  %19 = load i64, i64* %b.addr, align 8
  %call6 = call i64 @bits(i64 noundef %18, i64 noundef %19)
  %20 = load i64*, i64** %out.addr, align 8
  %incdec.ptr7 = getelementptr inbounds i64, i64* %20, i32 1
  store i64* %incdec.ptr7, i64** %out.addr, align 8
  store i64 %call6, i64* %20, align 8
  %21 = load i64, i64* %a.addr, align 8
  %22 = load i64, i64* %b.addr, align 8
  %call8 = call i64 @overflow(i64 noundef %21, i64 noundef %22)
  %23 = load i64*, i64** %out.addr, align 8
  %incdec.ptr9 = getelementptr inbounds i64, i64* %23, i32 1
  store i64* %incdec.ptr9, i64** %out.addr, align 8
  store i64 %call8, i64* %23, align 8
  %24 = load i64, i64* %a.addr, align 8
  %25 = load i64, i64* %b.addr, align 8
  %call10 = call i64 @wide(i64 noundef %24, i64 noundef %25)
  %26 = load i64*, i64** %out.addr, align 8
  %incdec.ptr11 = getelementptr inbounds i64, i64* %26, i32 1
  store i64* %incdec.ptr11, i64** %out.addr, align 8
  store i64 %call10, i64* %26, align 8
  %27 = load i64, i64* %a.addr, align 8
  %28 = load i64, i64* %b.addr, align 8
  %29 = load i64, i64* %a.addr, align 8
  %and12 = and i64 %29, 7
  %conv13 = trunc i64 %and12 to i32
  %call14 = call i64 @swap(i64 noundef %27, i64 noundef %28, i32 noundef %conv13)
  %30 = load i64*, i64** %out.addr, align 8
  %incdec.ptr15 = getelementptr inbounds i64, i64* %30, i32 1
  store i64* %incdec.ptr15, i64** %out.addr, align 8
  store i64 %call14, i64* %30, align 8
  store i32 0, i32* %i, align 4
  br label %for.cond

for.cond:                                         ; preds = %for.inc, %entry
  %31 = load i32, i32* %i, align 4
  %cmp = icmp slt i32 %31, 7
  br i1 %cmp, label %for.body, label %for.end

for.body:                                         ; preds = %for.cond
  %32 = load i64*, i64** %out.addr, align 8
  %33 = load i64, i64* %32, align 8
  %mul = mul i64 %33, 3
  %34 = load i64, i64* %a.addr, align 8
  %35 = load i32, i32* %i, align 4
  %conv17 = sext i32 %35 to i64
  %add = add i64 %34, %conv17
  %36 = load i64, i64* %b.addr, align 8
  %call18 = call i64 @choose(i64 noundef %add, i64 noundef %36)
  %add19 = add i64 %mul, %call18
  %37 = load i64*, i64** %out.addr, align 8
  store i64 %add19, i64* %37, align 8
  br label %for.inc

for.inc:                                          ; preds = %for.body
  %38 = load i32, i32* %i, align 4
  %inc = add nsw i32 %38, 1
  store i32 %inc, i32* %i, align 4
  br label %for.cond, !llvm.loop !11

for.end:                                          ; preds = %for.cond
  %39 = load i64*, i64** %out.addr, align 8
  %incdec.ptr20 = getelementptr inbounds i64, i64* %39, i32 1
  store i64* %incdec.ptr20, i64** %out.addr, align 8
  store i32 0, i32* %i21, align 4
  br label %for.cond22

for.cond22:                                       ; preds = %for.inc32, %for.end
  %40 = load i32, i32* %i21, align 4
  %cmp23 = icmp slt i32 %40, 5
  br i1 %cmp23, label %for.body25, label %for.end34

for.body25:                                       ; preds = %for.cond22
  %41 = load i64*, i64** %out.addr, align 8
  %42 = load i64, i64* %41, align 8
  %mul26 = mul i64 %42, 3
  %43 = load i64, i64* %a.addr, align 8
  %conv27 = trunc i64 %43 to i32
  %44 = load i32, i32* %i21, align 4
  %add28 = add i32 %conv27, %44
  %call29 = call i8* @name(i32 noundef %add28)
  %call30 = call i64 @hash(i8* noundef %call29)
  %add31 = add i64 %mul26, %call30
  %45 = load i64*, i64** %out.addr, align 8
  store i64 %add31, i64* %45, align 8
  br label %for.inc32

for.inc32:                                        ; preds = %for.body25
  %46 = load i32, i32* %i21, align 4
  %inc33 = add nsw i32 %46, 1
  store i32 %inc33, i32* %i21, align 4
  br label %for.cond22, !llvm.loop !12

for.end34:                                        ; preds = %for.cond22
  %47 = load i64*, i64** %out.addr, align 8
  %incdec.ptr35 = getelementptr inbounds i64, i64* %47, i32 1
  store i64* %incdec.ptr35, i64** %out.addr, align 8
  %48 = load i64, i64* %a.addr, align 8
  %and36 = and i64 %48, 1
  %add37 = add nsw i64 6, %and36
  %conv38 = trunc i64 %add37 to i32
  %call39 = call i64 @fib(i32 noundef %conv38)
  %49 = load i64*, i64** %out.addr, align 8
  store i64 %call39, i64* %49, align 8
  %50 = load i32, i32* @Calls, align 4
  %mul40 = mul nsw i32 100, %50
  %51 = load i32, i32* @CALLS, align 4
  %52 = load i32, i32* @calls, align 4
  %mul41 = mul nsw i32 %51, %52
  %add42 = add nsw i32 %mul40, %mul41
  %53 = load i64, i64* %b.addr, align 8
  %and43 = and i64 %53, 15
  %conv44 = trunc i64 %and43 to i32
  %call45 = call i32 @even(i32 noundef %conv44)
  %add46 = add nsw i32 %add42, %call45
  %conv47 = sext i32 %add46 to i64
  %54 = load i64*, i64** %out.addr, align 8
  %incdec.ptr48 = getelementptr inbounds i64, i64* %54, i32 1
  store i64* %incdec.ptr48, i64** %out.addr, align 8
  %55 = load i64, i64* %54, align 8
  %add49 = add i64 %55, %conv47
  store i64 %add49, i64* %54, align 8
  %first = getelementptr inbounds %struct.pair, %struct.pair* %pair, i32 0, i32 0
  %56 = load i64, i64* %first, align 8
  %second = getelementptr inbounds %struct.pair, %struct.pair* %pair, i32 0, i32 1
  %57 = load i32, i32* %second, align 8
  %conv50 = sext i32 %57 to i64
  %add51 = add nsw i64 %56, %conv50
  %58 = load i64*, i64** %out.addr, align 8
  %incdec.ptr52 = getelementptr inbounds i64, i64* %58, i32 1
  store i64* %incdec.ptr52, i64** %out.addr, align 8
  store i64 %add51, i64* %58, align 8
  %call53 = call i64 @spoil(%struct.big* noundef byval(%struct.big) align 8 %big)
  %59 = load i64*, i64** %out.addr, align 8
  store i64 %call53, i64* %59, align 8
  %items54 = getelementptr inbounds %struct.big, %struct.big* %big, i32 0, i32 1
  %arrayidx55 = getelementptr inbounds [5 x i16], [5 x i16]* %items54, i64 0, i64 2
  %60 = load i16, i16* %arrayidx55, align 2
  %conv56 = sext i16 %60 to i64
  %61 = load i64*, i64** %out.addr, align 8
  %incdec.ptr57 = getelementptr inbounds i64, i64* %61, i32 1
  store i64* %incdec.ptr57, i64** %out.addr, align 8
  %62 = load i64, i64* %61, align 8
  %add58 = add i64 %62, %conv56
  store i64 %add58, i64* %61, align 8
  %63 = load i64, i64* %a.addr, align 8
  %64 = load i64, i64* %b.addr, align 8
  %and59 = and i64 %64, 3
  %add60 = add nsw i64 4, %and59
  %conv61 = trunc i64 %add60 to i32
  %call62 = call i64 @sorted(i64 noundef %63, i32 noundef %conv61)
  %65 = load i64*, i64** %out.addr, align 8
  %incdec.ptr63 = getelementptr inbounds i64, i64* %65, i32 1
  store i64* %incdec.ptr63, i64** %out.addr, align 8
  store i64 %call62, i64* %65, align 8
  %66 = load i64, i64* %a.addr, align 8
  %rem = urem i64 %66, 3
  %arrayidx64 = getelementptr inbounds [3 x i64 (i64, i64)*], [3 x i64 (i64, i64)*]* @operations, i64 0, i64 %rem
  %67 = load i64 (i64, i64)*, i64 (i64, i64)** %arrayidx64, align 8
  %68 = load i64, i64* %a.addr, align 8
  %69 = load i64, i64* %b.addr, align 8
  %call65 = call i64 %67(i64 noundef %68, i64 noundef %69)
  %70 = load i64*, i64** %out.addr, align 8
  %incdec.ptr66 = getelementptr inbounds i64, i64* %70, i32 1
  store i64* %incdec.ptr66, i64** %out.addr, align 8
  store i64 %call65, i64* %70, align 8
  %71 = load i32, i32* getelementptr inbounds (%struct.node, %struct.node* @first, i32 0, i32 0), align 8
  %72 = load %struct.node*, %struct.node** getelementptr inbounds (%struct.node, %struct.node* @first, i32 0, i32 1), align 8
  %value = getelementptr inbounds %struct.node, %struct.node* %72, i32 0, i32 0
  %73 = load i32, i32* %value, align 8
  %add67 = add nsw i32 %71, %73
  %74 = load i16*, i16** @middle, align 8
  %75 = load i16, i16* %74, align 2
  %conv68 = sext i16 %75 to i32
  %add69 = add nsw i32 %add67, %conv68
  %76 = load i64, i64* %a.addr, align 8
  %and70 = and i64 %76, 1
  %arrayidx71 = getelementptr inbounds [2 x [3 x i16]], [2 x [3 x i16]]* @squares, i64 0, i64 %and70
  %77 = load i64, i64* %b.addr, align 8
  %rem72 = urem i64 %77, 3
  %arrayidx73 = getelementptr inbounds [3 x i16], [3 x i16]* %arrayidx71, i64 0, i64 %rem72
  %78 = load i16, i16* %arrayidx73, align 2
  %conv74 = sext i16 %78 to i32
  %add75 = add nsw i32 %add69, %conv74
  %conv76 = sext i32 %add75 to i64
  %79 = load i64*, i64** %out.addr, align 8
  %incdec.ptr77 = getelementptr inbounds i64, i64* %79, i32 1
  store i64* %incdec.ptr77, i64** %out.addr, align 8
  store i64 %conv76, i64* %79, align 8
  ret void
}

; Function Attrs: argmemonly nofree nounwind willreturn writeonly
declare void @llvm.memset.p0i8.i64(i8* nocapture writeonly, i8, i64, i1 immarg) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nofree nosync nounwind willreturn }
attributes #3 = { argmemonly nofree nounwind willreturn }
attributes #4 = { argmemonly nofree nounwind willreturn writeonly }

!llvm.module.flags = !{!0, !1, !2, !3, !4}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{i32 7, !"frame-pointer", i32 2}
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
!7 = distinct !{!7, !6}
!8 = distinct !{!8, !6}
!9 = distinct !{!9, !6}
!10 = distinct !{!10, !6}
!11 = distinct !{!11, !6}
!12 = distinct !{!12, !6}
